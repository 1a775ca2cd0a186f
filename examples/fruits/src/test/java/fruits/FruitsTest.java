package fruits;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import dev.forecheck.embeddedpostgres.EmbeddedPostgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(FruitsTest.Postgres.class)
class FruitsTest {
    public static class Postgres implements QuarkusTestResourceLifecycleManager {
        private EmbeddedPostgres server;

        @Override
        public Map<String, String> start() {
            server = EmbeddedPostgres.temporary();
            return Map.of("quarkus.datasource.reactive.url", server.url());
        }

        @Override
        public void stop() {
            server.close();
        }
    }

    @Test
    void aNameIsUniqueAndACategoryExists() {
        create("/fruits", "{'name': 'Apple', 'category': {'id': " + create("/categories", "{'name': 'Pomes'}") + "}}");
        json("{'name': 'Apple', 'category': {'id': 999}}")
                .post("/fruits")
                .then()
                .statusCode(422)
                .body("errors.pointer", contains("/name", "/category"))
                .body("errors.detail", contains("Apple is already taken.", "999 does not exist."));
    }

    @Test
    void aFruitKeepsItsOwnNameOnPut() {
        int citrus = create("/categories", "{'name': 'Citrus'}");
        String lime = "/fruits/" + create("/fruits", "{'name': 'Lime'}");
        create("/fruits", "{'name': 'Lemon'}");
        json("{'name': 'Lime', 'categoryId': " + citrus + "}")
                .put(lime)
                .then()
                .statusCode(200)
                .body("category.name", equalTo("Citrus"));
        json("{'name': 'Lemon', 'categoryId': 999}")
                .put(lime)
                .then()
                .statusCode(422)
                .body("errors.code", contains("not_unique", "not_found"));
    }

    @Test
    void aDryRunStoresNothing() {
        json("{'name': 'Fig'}")
                .post("/fruits?dryRun=true")
                .then()
                .statusCode(200)
                .body("valid", equalTo(true));
        create("/fruits", "{'name': 'Fig'}");
    }

    @Test
    void ofManyAtOnceOneWinsAndTheOthersHearWhy() {
        ExecutorService callers = Executors.newFixedThreadPool(8);
        List<CompletableFuture<Integer>> answers = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> json("{'name': 'Plum'}").post("/fruits").statusCode(), callers))
                .limit(8)
                .toList();
        List<Integer> statuses =
                answers.stream().map(CompletableFuture::join).sorted().toList();
        callers.shutdown();
        Assertions.assertEquals(List.of(200, 422, 422, 422, 422, 422, 422, 422), statuses);
    }

    private static int create(String path, String body) {
        return json(body).post(path).then().statusCode(200).extract().path("id");
    }

    private static RequestSpecification json(String body) {
        return given().contentType("application/json").body(body.replace('\'', '"'));
    }
}
