package dev.forecheck.quarkus;

import static dev.forecheck.quarkus.Http.errors;
import static dev.forecheck.quarkus.Http.json;
import static dev.forecheck.quarkus.Http.ok;
import static dev.forecheck.quarkus.Http.statements;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.quarkus.orchard.Category;
import dev.forecheck.quarkus.orchard.Fruit;
import dev.forecheck.quarkus.orchard.FruitInput;
import dev.forecheck.quarkus.orchard.Orchard;
import dev.forecheck.validation.Report;
import dev.forecheck.validation.ValidationEngine;
import dev.forecheck.validation.ValidationKit;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class EntityRulesTest {
    @Inject
    ValidationEngine engine;

    @Test
    void anEntityIsStoredOnceAndItsNameIsThenTaken() {
        String fruit = "{'name': 'Apple', 'category': {'id': %d}}".formatted(category("Pomes"));
        ok(json(fruit).post("/orchard/fruits"));
        assertThat(errors(json(fruit).post("/orchard/fruits"))).containsExactly("/name not_unique");
    }

    @Test
    void anAssociationIsJudgedByItsId() {
        Response unknown = json("{'name': 'Kiwi', 'category': {'id': 987654}}").post("/orchard/fruits");
        assertThat(errors(unknown)).containsExactly("/category not_found");
        assertThat(unknown.<String>path("errors[0].detail")).isEqualTo("987654 does not exist.");
        assertThat(errors(json("{'name': 'Kiwi', 'category': {}}").post("/orchard/fruits")))
                .containsExactly("/category/id required");
    }

    @Test
    void anIdInANewEntityDoesNotMakeATakenNameItsOwn() {
        long id = fruit("Plum");
        assertThat(errors(json("{'id': " + id + ", 'name': 'Plum'}").post("/orchard/fruits")))
                .containsExactly("/name not_unique");
    }

    @Test
    void theReplacedRecordKeepsItsOwnNameButCannotTakeAnother() {
        String lime = "/orchard/fruits/" + fruit("Lime");
        long lemon = fruit("Lemon");
        ok(json("{'name': 'Lime'}").put(lime));
        assertThat(errors(json("{'name': 'Lemon'}").put(lime))).containsExactly("/name not_unique");
        ok(json("{'name': 'Key lime'}").put(lime));
        ok(json("{'name': 'Lime'}").put("/orchard/fruits/" + lemon));
        json("{'name': 'Ghost'}").put("/orchard/fruits/987654").then().statusCode(404);
    }

    @Test
    void lazyCollectionsOfTheReplacedEntityAreLeftAlone() {
        long berries = category("Berries");
        long nuts = category("Nuts");
        ok(json("{'name': 'Currant', 'category': {'id': " + berries + "}}").post("/orchard/fruits"));
        assertThat(statements(() -> ok(json("{'name': 'Berries'}").put("/orchard/categories/" + berries))))
                .hasSize(2);
        assertThat(errors(json("{'id': " + nuts + ", 'name': 'Nuts'}").put("/orchard/categories/" + berries)))
                .containsExactly("/name not_unique");
    }

    @Test
    void aHandWrittenLookupNeedsNoSessionAndKnowsTheRecordsOwnName() {
        category("Citrus");
        category("Melons");
        ok(json("{'name': 'Citrus'}").put("/orchard/categories/named/Citrus"));
        assertThat(errors(json("{'name': 'Melons'}").put("/orchard/categories/named/Citrus")))
                .containsExactly("/name not_unique");
    }

    @Test
    void idsMayBeUuidsOrTextAndEntitiesOfAnotherUnit() {
        String ana = ok(json("{'email': 'ana@example.org'}").post("/orchard/growers"))
                .path("id");
        ok(json("{'email': 'ana@example.org'}").put("/orchard/growers/" + ana));
        ok(json("{'code': 'north'}").post("/orchard/regions"));
        assertThat(errors(json("{'code': 'north'}").post("/orchard/regions"))).containsExactly("/code not_unique");

        ok(json("[{'grower': 'ana@example.org', 'picker': '" + ana + "', 'regions': ['north']}]")
                .post("/orchard/inputs"));
        Response refused = json("[{'grower': '${1+1}', 'picker': '" + UUID.randomUUID()
                        + "', 'regions': ['north', 'x']}]")
                .post("/orchard/inputs");
        assertThat(errors(refused))
                .containsExactly("/0/grower not_found", "/0/picker not_found", "/0/regions/1 not_found");
        assertThat(refused.<String>path("errors[0].detail")).isEqualTo("Nobody has ${1+1}.");
    }

    @Test
    void aScopeMayBeAnAssociationOrNull() {
        String fruit = "{'name': '%s', 'shelf': 'top', 'category': %s}";
        String stone = "{'id': " + category("Stone") + "}";
        ok(json(fruit.formatted("Peach", stone)).post("/orchard/fruits"));
        ok(json(fruit.formatted("Fig", "null")).post("/orchard/fruits"));
        assertThat(errors(json(fruit.formatted("Apricot", stone)).post("/orchard/fruits")))
                .containsExactly("/shelf not_unique");
        assertThat(errors(json(fruit.formatted("Date", "null")).post("/orchard/fruits")))
                .containsExactly("/shelf not_unique");
        ok(json(fruit.formatted("Apricot", "{'id': " + category("Dried") + "}")).post("/orchard/fruits"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1000, 1001, 5000})
    void eachRuleCostsOneQueryForAnyNumberOfKeys(int count) {
        String taken = "Taken " + count;
        fruit(taken);
        String body = IntStream.range(0, count)
                .mapToObj(index ->
                        "{'name': '%s', 'categoryId': %d}".formatted(index == 0 ? taken : "n" + index, -1 - index))
                .collect(Collectors.joining(",", "[", "]"));
        List<String> found = new ArrayList<>();
        assertThat(statements(() -> found.addAll(errors(json(body).post("/orchard/inputs")))))
                .hasSize(2);
        assertThat(found).hasSize(count + 1).startsWith("/0/name not_unique", "/0/categoryId not_found");
    }

    @Test
    void moreKeysThanAStatementHasParametersAreOneQueryFromAnyThread() {
        fruit("k69999");
        List<FruitInput> inputs = IntStream.range(0, 70_000)
                .mapToObj(index -> new FruitInput("k" + index, null, null, null, null, null, null))
                .toList();
        List<Report<FruitInput>> reports = new ArrayList<>();
        assertThat(statements(
                        () -> reports.addAll(engine.validateAll(inputs).await().indefinitely())))
                .hasSize(1);
        assertThat(reports.stream().filter(report -> !report.valid())).containsExactly(reports.get(69_999));
    }

    @Test
    void aWarningIsNoConstraintAtFlushNorOnTheColumn() {
        Response wordy =
                ok(json("{'name': 'Quince', 'note': 'longer than five'}").post("/orchard/fruits"));
        assertThat(wordy.<List<String>>path("warnings.code")).containsExactly("length");
        assertThat(wordy.<String>path("note")).isEqualTo("longer than five");
    }

    @Test
    void aBlockingEndpointHasTheSameRules() {
        ok(json("{'name': 'Medlar'}").post("/orchard/fruits/blocking"));
        assertThat(errors(json("{'name': 'Medlar'}").post("/orchard/fruits/blocking")))
                .containsExactly("/name not_unique");
    }

    @Test
    void theLoserOfARaceAtTheIndexGetsTheFieldError() throws Exception {
        CompletableFuture<Void> validated = new CompletableFuture<>();
        CompletableFuture<Void> overtaken = new CompletableFuture<>();
        Orchard.beforeWrite = () -> {
            io.vertx.core.Context context = Vertx.currentContext();
            return validated.complete(null)
                    ? Uni.createFrom()
                            .completionStage(overtaken)
                            .emitOn(task -> context.runOnContext(nothing -> task.run()))
                    : Uni.createFrom().voidItem();
        };
        CompletableFuture<Response> loser =
                CompletableFuture.supplyAsync(() -> json("{'name': 'Raced'}").post("/orchard/fruits"));
        validated.get(30, TimeUnit.SECONDS);
        fruit("Raced");
        overtaken.complete(null);
        assertThat(errors(loser.get(30, TimeUnit.SECONDS))).containsExactly("/name not_unique");
    }

    @Test
    void theKitAnswersRulesOnEntitiesFromObjects() {
        Fruit stored = new Fruit();
        stored.id = 1L;
        stored.name = "Pear";
        Category category = new Category();
        category.id = 7L;
        ValidationKit kit = ValidationKit.of().storing(stored, category);
        assertThat(kit.check(new FruitInput("Pear", 7, null, null, null, null, null)))
                .containsExactly("/name not_unique");
        assertThat(kit.check(new FruitInput("Nashi", 8, null, null, null, null, null)))
                .containsExactly("/categoryId not_found");
    }

    private static long category(String name) {
        return ok(json("{'name': '" + name + "'}").post("/orchard/categories"))
                .jsonPath()
                .getLong("id");
    }

    private static long fruit(String name) {
        return ok(json("{'name': '" + name + "'}").post("/orchard/fruits"))
                .jsonPath()
                .getLong("id");
    }
}
