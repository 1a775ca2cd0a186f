package garage;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(CompatibleTest.Compatible.class)
class CompatibleTest {
    public static class Compatible implements QuarkusTestProfile {
        @Override
        public Map<String, String> getConfigOverrides() {
            return Map.of("quarkus.forecheck.compatible", "true");
        }
    }

    @Test
    void aTakenValueIsInQuarkusOwnReport() {
        CarsTest.json("{'plate': 'A 1', 'unknown': true}").post("/cars").then().statusCode(200);
        CarsTest.json("{'plate': 'A 1'}")
                .post("/cars")
                .then()
                .statusCode(400)
                .body("title", equalTo("Constraint Violation"))
                .body("violations.field", contains("create.car.plate"))
                .body("violations.message", contains("A 1 is already taken."));
    }
}
