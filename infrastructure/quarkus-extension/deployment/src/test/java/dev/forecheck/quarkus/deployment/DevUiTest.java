package dev.forecheck.quarkus.deployment;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.devui.tests.DevUIJsonRPCTest;
import io.quarkus.test.QuarkusDevModeTest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** In an application with neither Hibernate Reactive nor OpenAPI. */
public class DevUiTest extends DevUIJsonRPCTest {
    @RegisterExtension
    static final QuarkusDevModeTest APPLICATION = new QuarkusDevModeTest()
            .withApplicationRoot(root -> root.addClass(PaintShop.class)
                    .addAsResource(
                            new org.jboss.shrinkwrap.api.asset.StringAsset("not_found.Colours=No {value} here."),
                            "forecheck/messages.properties"));

    public DevUiTest() {
        super("quarkus-forecheck");
    }

    @Test
    void showsModelsRunsAndDryRunsAndFollowsEdits() throws Exception {
        JsonNode paint = executeJsonRPCMethod("getModels").get(0);
        assertThat(paint.findValuesAsText("text")).containsExactly("@Exists(Colours)", "@Max(5)");
        assertThat(paint.at("/properties/0/lookups/0").asText()).isEqualTo("Colours");

        assertThat(post()).contains("No pink here.");
        JsonNode run = executeJsonRPCMethod("getRuns").get(0);
        assertThat(run.path("label").asText()).isEqualTo("Paints.add");
        assertThat(run.at("/lookups/0/keys/0").asText()).isEqualTo("pink");
        assertThat(run.at("/violations/0/code").asText()).isEqualTo("not_found");

        String target = executeJsonRPCMethod("getTargets").at("/0/id").asText();
        JsonNode verdict = executeJsonRPCMethod(
                "dryRun", Map.of("target", target, "body", "{\"colour\": \"red\", \"litres\": 9}", "replaces", ""));
        assertThat(verdict.findValuesAsText("place")).containsExactly("/litres");

        APPLICATION.modifyResourceFile("forecheck/messages.properties", text -> text.replace("here", "today"));
        assertThat(post()).contains("No pink today.");
    }

    private static String post() {
        return given().contentType("application/json")
                .body("{\"colour\": \"pink\"}")
                .post("/paints")
                .asString();
    }
}
