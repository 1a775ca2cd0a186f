package dev.forecheck.quarkus.deployment;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Validated;
import io.quarkus.test.QuarkusUnitTest;
import io.smallrye.common.annotation.RunOnVirtualThread;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Quarkus allows virtual threads only in code compiled for them, so {@code .ci/virtual-threads} runs this. */
@EnabledIfSystemProperty(named = "maven.compiler.release", matches = "21")
class VirtualThreadTest {
    @RegisterExtension
    static final QuarkusUnitTest APPLICATION =
            new QuarkusUnitTest().withApplicationRoot(root -> root.addClasses(PaintShop.class, Mixer.class));

    @Path("mixer")
    public static class Mixer {
        @POST
        @Validated
        @RunOnVirtualThread
        public String mix(PaintShop.Paint paint) {
            return Thread.currentThread().toString();
        }
    }

    @Test
    void theMethodStaysOnItsVirtualThread() {
        assertThat(mix("red")).startsWith("VirtualThread");
        assertThat(mix("pink")).contains("not_found");
    }

    private static String mix(String colour) {
        return given().contentType("application/json")
                .body("{\"colour\": \"" + colour + "\"}")
                .post("/mixer")
                .asString();
    }
}
