package dev.forecheck.platform.tests.quality;

import static dev.forecheck.platform.tests.Given.MEMBERS;

import dev.forecheck.platform.tests.PlatformTest;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** This test needs a start of its own, with a context that declares no resource for stored rules. */
@QuarkusTest
@TestProfile(WithoutRuleResourceTest.Profile.class)
@Tag("ci")
class WithoutRuleResourceTest extends PlatformTest {
    public static class Profile implements QuarkusTestProfile {
        @Override
        public Map<String, String> getConfigOverrides() {
            return Map.of("quarkus.arc.exclude-types", "dev.forecheck.platform.tests.rental.ShopRule$Rules");
        }
    }

    @Test
    void recordsAreStillValidatedAndStored() {
        String code = key();

        api.get("/api/rental/rules").expect(404);
        api.post(MEMBERS, "{code: '%s', name: 'A'}", code).expect(201);
        api.post(MEMBERS, "{code: '%s', name: 'B'}", code).refused("/code not_unique");
    }
}
