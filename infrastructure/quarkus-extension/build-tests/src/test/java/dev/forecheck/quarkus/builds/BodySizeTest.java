package dev.forecheck.quarkus.builds;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.QuarkusUnitTest;
import io.restassured.response.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BodySizeTest {
    @RegisterExtension
    static final QuarkusUnitTest APPLICATION = new QuarkusUnitTest()
            .withApplicationRoot(root -> root.addClasses(Fruit.class, Fruits.class))
            .withConfigurationResource("application.properties")
            .overrideConfigKey("quarkus.forecheck.max-body-size", "2M")
            .setLogRecordPredicate(entry -> entry.getMessage().contains("Unrecognized configuration key"))
            .assertLogRecords(warnings -> assertThat(warnings).isEmpty());

    @Test
    void theSettingMovesTheLimit() {
        Response tooLarge = post(2_100_000);

        assertThat(post(2_000_000).statusCode()).isEqualTo(200);
        assertThat(tooLarge.statusCode()).isEqualTo(413);
        assertThat(tooLarge.asString()).contains("2 MiB");
    }

    private static Response post(int spaces) {
        return given().contentType("application/json")
                .body("{" + " ".repeat(spaces) + "}")
                .post("/fruits");
    }
}
