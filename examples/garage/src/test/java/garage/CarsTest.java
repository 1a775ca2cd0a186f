package garage;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import jakarta.transaction.Transactional;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CarsTest {
    @Test
    void theMappingGivesTheRules() {
        json("{'plate': 'A 1'}").post("/cars").then().statusCode(200);
        json("{'plate': 'A 1', 'owner': {'id': 999}}")
                .post("/cars")
                .then()
                .statusCode(422)
                .body("errors.code", contains("not_unique", "not_found"));
        json("{'plate': 'far too long'}").post("/cars").then().statusCode(422).body("errors.code", contains("length"));
    }

    @Test
    void aPatchChangesWhatItSends() {
        String car = "/cars/" + json("{'plate': 'B 2'}").post("/cars").path("id");

        json("{'ownerId': " + owner("Ana") + "}")
                .patch(car)
                .then()
                .body("plate", equalTo("B 2"))
                .body("owner.name", equalTo("Ana"));
        json("{'plate': null}").patch(car).then().statusCode(422).body("errors.pointer", contains("/plate"));
        given().queryParam("plate", "B 2").get("/cars/owner").then().body("name", equalTo("Ana"));
        given().queryParam("plate", "Z 9")
                .get("/cars/owner")
                .then()
                .statusCode(422)
                .body("errors.code", contains("not_found"));
    }

    @Transactional
    Long owner(String name) {
        Owner owner = new Owner();
        owner.name = name;
        owner.persist();
        return owner.id;
    }

    static RequestSpecification json(String body) {
        return given().contentType("application/json").body(body.replace('\'', '"'));
    }
}
