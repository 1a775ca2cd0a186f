package dev.forecheck.quarkus.builds;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusUnitTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Compatible mode with the rules that a mapping gives, and with a patch. */
class CompatibleOrmTest {
    @RegisterExtension
    static final QuarkusUnitTest APPLICATION = new QuarkusUnitTest()
            .withApplicationRoot(root -> root.addClasses(Fruit.class, Fruits.class))
            .withConfigurationResource("application.properties")
            .overrideConfigKey("quarkus.forecheck.compatible", "true");

    @Test
    void aRefusalIsQuarkusOwnReportAndJacksonStaysLenient() {
        json("{'name': 'Fig', 'unknown': 1}").post("/fruits").then().statusCode(200);
        String pear =
                "/fruits/" + json("{'name': 'Pear'}").post("/fruits").jsonPath().getLong("id");

        assertThat(report(json("{'name': 'Fig'}").post("/fruits")))
                .isEqualTo("[{field=add.fruit.name, message=Fig is already taken.}]");
        assertThat(report(json("{'name': '" + "x".repeat(41) + "'}").patch(pear)))
                .isEqualTo("[{field=change.patch.name, message=length must be between 0 and 40}]");
        assertThat(report(json("{'colour': []}").patch(pear))).contains("field=change.patch.colour");
        assertThat(json("{'colour': 7, 'unknown': 1}").patch(pear).asString()).contains("\"Pear\"", "\"7\"");
        json("{}").patch("/fruits/-9").then().statusCode(404);
    }

    private static RequestSpecification json(String body) {
        return given().contentType("application/json").body(body.replace('\'', '"'));
    }

    private static String report(Response answer) {
        return answer.then()
                .statusCode(400)
                .extract()
                .jsonPath()
                .getList("violations")
                .toString();
    }
}
