package dev.forecheck.quarkus.builds;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.devui.tests.DevUIJsonRPCTest;
import io.quarkus.test.QuarkusDevModeTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

public class OrmDevUiTest extends DevUIJsonRPCTest {
    @RegisterExtension
    static final QuarkusDevModeTest APPLICATION = new QuarkusDevModeTest()
            .withApplicationRoot(
                    root -> root.addClasses(Fruit.class, Fruits.class).addAsResource("application.properties"));

    public OrmDevUiTest() {
        super("quarkus-forecheck");
    }

    @Test
    void theCardShowsTheMappingsRulesAndTriesAPatch() throws Exception {
        assertThat(rules())
                .contains("@CodePointLength(max = 40) from the mapping", "@Unique(field = name) from the mapping");

        add("Fig");
        Map<String, Object> patch = Map.of(
                "target",
                executeJsonRPCMethod("getTargets").at("/1/id").asText(),
                "body",
                "{\"name\": \"Fig\"}",
                "replaces",
                add("Pear"));
        assertThat(executeJsonRPCMethod("dryRun", patch).findValuesAsText("code"))
                .containsExactly("not_unique");

        APPLICATION.modifySourceFile(Fruit.class, source -> source.replace("length = 40", "length = 30"));
        add("Plum");
        assertThat(rules()).contains("@CodePointLength(max = 30) from the mapping");
    }

    private List<String> rules() throws Exception {
        return executeJsonRPCMethod("getModels").findValuesAsText("text");
    }

    private static String add(String name) {
        return given().contentType("application/json")
                .body(Map.of("name", name))
                .post("/fruits")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath()
                .getString("id");
    }
}
