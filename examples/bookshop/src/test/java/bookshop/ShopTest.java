package bookshop;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.forecheck.validation.NotValidated;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Report;
import dev.forecheck.validation.Validated;
import dev.forecheck.validation.ValidationEngine;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.vertx.VertxContextSupport;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ShopTest {
    private static final String ITEMS = "'items': [{'isbn': '1', 'copies': 1}]";

    @Inject
    ValidationEngine engine;

    @Inject
    Baskets baskets;

    @Inject
    RacingService racing;

    @Inject
    Validator plain;

    /** Loses a race every time: someone else stores the basket between the check and the write. */
    @Singleton
    static class RacingService {
        @Validated
        public Uni<Basket> store(Basket basket, @NotValidated Baskets baskets) {
            return baskets.insert(basket).chain(baskets::insert);
        }
    }

    @Test
    void everyKindOfErrorArrivesInOneProblem() {
        json("{'items': [{'isbn': '9', 'copies': 'two'}, {'isbn': '2', 'copies': 1}], 'nmae': 'x'}")
                .post("/baskets")
                .then()
                .statusCode(422)
                .contentType("application/problem+json")
                .body("type", equalTo("urn:forecheck:problem:validation"))
                .body(
                        "errors.pointer",
                        contains("/items/0/isbn", "/items/0/copies", "/items/1/copies", "/nmae", "/name"))
                .body("errors.code", contains("not_found", "type", "out_of_stock", "unknown_field", "required"))
                .body("errors[2].detail", equalTo("Only 0 are left."));
        json("").post("/baskets").then().statusCode(400);
        json("[]").post("/baskets").then().statusCode(422).body("errors.code", contains("type"));
    }

    /** Not through REST Assured, which gives every POST a content type. */
    @Test
    void aPostWithoutBodyOrContentTypeIsRefused() throws Exception {
        HttpRequest bare = HttpRequest.newBuilder(URI.create("http://localhost:" + RestAssured.port + "/baskets"))
                .POST(HttpRequest.BodyPublishers.noBody())
                .build();

        HttpResponse<String> answer = HttpClient.newHttpClient().send(bare, HttpResponse.BodyHandlers.ofString());

        assertEquals(400, answer.statusCode());
    }

    @Test
    void dryRunsWarningsAndUpdates() {
        json("{'name': 'mine', " + ITEMS + "}")
                .post("/baskets?dryRun=true")
                .then()
                .statusCode(200)
                .body("valid", equalTo(true));
        json("{'name': 'mine', 'gift_note': 'A note that is rather long', " + ITEMS + "}")
                .post("/baskets")
                .then()
                .statusCode(200)
                .body("name", equalTo("mine"))
                .body("warnings.pointer", contains("/gift_note"));
        json("{'name': 'MINE'}")
                .post("/baskets?dryRun=true&only=/name")
                .then()
                .statusCode(422)
                .body("errors.code", contains("not_unique"));

        json("{'name': 'MINE', " + ITEMS + "}")
                .put("/baskets/mine")
                .then()
                .statusCode(422)
                .body("errors.pointer", contains("/reason"));
        json("{'name': 'MINE', 'reason': 'typo', " + ITEMS + "}")
                .put("/baskets/mine")
                .then()
                .statusCode(200);
        json("{'name': 'other', " + ITEMS + "}").put("/baskets/absent").then().statusCode(404);
    }

    @Test
    void parametersAreValidatedLikeBodiesAlsoWhenAbsent() {
        given().get("/books/9").then().statusCode(422).body("errors.parameter", contains("isbn", "X-Till"));
        given().header("X-Till", "left").get("/books/1").then().statusCode(422).body("errors.code", contains("type"));
        given().header("X-Till", 1).get("/books/1").then().statusCode(200).body("inStock", equalTo(3));
        given().get("/reprint").then().statusCode(422).body("errors.parameter", contains("isbn", "copies"));
        given().get("/reprint?isbn=2&copies=many")
                .then()
                .statusCode(422)
                .body("errors.code", containsInAnyOrder("in_print", "type"));
        given().get("/reprint?isbn=1&copies=100").then().statusCode(200);
    }

    @Test
    void aServiceCanCallTheEngine() throws Throwable {
        List<Item> items = List.of(new Item("1", 1), new Item("2", 1));

        Uni<List<Report<Item>>> reports = engine.validateAll(items);

        assertEquals(
                List.of(true, false),
                VertxContextSupport.subscribeAndAwait(() -> reports).stream()
                        .map(Report::valid)
                        .toList());
    }

    @Test
    void aLostRaceGivesTheFieldError() {
        Basket basket = new Basket("raced", null, null, List.of(new Item("1", 1)));

        Problem problem = assertThrows(
                Problem.class, () -> racing.store(basket, baskets).await().indefinitely());

        assertEquals("[/name not_unique]", problem.errors().toString());
    }

    @Test
    void plainBeanValidationFailsLoudly() {
        assertThrows(ValidationException.class, () -> plain.validate(new Item("1", 1)));
    }

    private static RequestSpecification json(String body) {
        return given().contentType("application/json").body(body.replace('\'', '"'));
    }
}
