package dev.forecheck.app.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.Repository;
import dev.forecheck.app.support.ServiceTest;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@QuarkusTest
class OpenApiTest extends ServiceTest {
    private static final Path SNAPSHOT = Repository.ROOT.resolve("docs/openapi.json");

    /** With {@code -Dforecheck.snapshot=update}, additions are written to the snapshot. A break never is. */
    @Test
    void theApiOnlyGrows() throws IOException {
        JsonNode current = described();

        assertThat(BreakingChanges.between(Json.parse(Repository.read(SNAPSHOT)), current))
                .isEmpty();
        if ("update".equals(System.getProperty("forecheck.snapshot"))) {
            Files.writeString(SNAPSHOT, current.toPrettyString() + "\n");
        }
        // What the snapshot lacks could be taken away again unnoticed.
        assertThat(Json.parse(Repository.read(SNAPSHOT)).equals(current))
                .as("docs/openapi.json is current; write it with -Dforecheck.snapshot=update")
                .isTrue();
    }

    /** The snapshot can be edited, but a release's own document cannot. */
    @Test
    @EnabledIfSystemProperty(named = "forecheck.test.released", matches = ".+")
    void nothingOfAnyReleaseIsBroken() throws IOException {
        JsonNode current = described();

        try (Stream<Path> documents = Files.list(Path.of(System.getProperty("forecheck.test.released")))) {
            assertThat(documents)
                    .isNotEmpty()
                    .allSatisfy(released -> assertThat(
                                    BreakingChanges.between(Json.parse(Repository.read(released)), current))
                            .isEmpty());
        }
    }

    @Test
    void theComparisonSeesEachKindOfBreak() {
        JsonNode released = described();
        ObjectNode changed = released.deepCopy();
        changed.withObject("/paths").remove("/api/me");
        changed.withObject("/components/schemas/Customer/properties").remove("phone");
        changed.withObject("/components/schemas/Customer/properties/name").put("maxLength", 5);
        changed.withObject("/components/schemas/Customer/properties/city").put("pattern", "x");
        changed.withArray("/components/schemas/Customer/required").add("city");
        changed.withArray("/components/schemas/Order/properties/status/enum").remove(0);
        changed.withObject("/components/schemas/Product/properties")
                .putObject("colour")
                .put("type", "string");

        assertThat(BreakingChanges.between(released, changed)).hasSize(6);
    }

    @Test
    void carriesEveryConstraintAndTheErrorSchema() {
        JsonNode api = described();

        assertThat(api.at("/components/schemas/Order/properties/customer/x-exists/route")
                        .asText())
                .isEqualTo(Given.CUSTOMERS);
        assertThat(api.at("/components/schemas/Order/properties/customerReference/x-unique"))
                .isEqualTo(Json.object("{scope: ['customer']}"));
        assertThat(api.at("/components/schemas/Order/properties/lines/maxItems").asInt())
                .isEqualTo(1000);
        assertThat(api.at("/components/schemas/OrderLine/properties/unitPrice/x-digits/fraction")
                        .asInt())
                .isEqualTo(4);
        assertThat(api.at("/components/schemas/Customer/properties/code/maxLength")
                        .asInt())
                .isEqualTo(40);
        assertThat(api.at(
                                "/paths/~1api~1sales~1orders/post/responses/422/content/application~1problem+json/schema/$ref")
                        .asText())
                .endsWith("/Problem");
    }

    private JsonNode described() {
        return api.get("/q/openapi?format=json").expect(200).json();
    }
}
