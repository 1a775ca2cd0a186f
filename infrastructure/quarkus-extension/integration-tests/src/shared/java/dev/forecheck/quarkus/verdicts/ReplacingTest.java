package dev.forecheck.quarkus.verdicts;

import static dev.forecheck.quarkus.Http.errors;
import static dev.forecheck.quarkus.Http.json;
import static dev.forecheck.quarkus.Http.statements;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Validated;
import dev.forecheck.validation.ValidationEngine;
import dev.forecheck.validation.ValidationKit;
import dev.forecheck.validation.Violation;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What {@code @Replaces} reports, and what it costs. */
@QuarkusTest
class ReplacingTest {

    public record Move(
            @Unique(entity = Jar.class, scope = "rack") String label, Long rackId) {}

    public record NewJar(
            @Unique(entity = Jar.class, scope = "rack") String label) {}

    public record Sticker(
            @Unique(entity = CompositeIdsTest.Locker.class) String label) {}

    record Refill(
            @Replaces(entity = Jar.class) Long id,

            @Exists(entity = Rack.class, where = "name = 'nowhere'")
            Long rackId) {}

    record Careless(List<JarInput> jars) {}

    record TwoRecords(
            @Replaces(entity = Jar.class) Long jar,
            @Replaces(entity = Rack.class) Long rack) {}

    record Unnamed(@Replaces Long id) {}

    /** Its methods store nothing. */
    @Path("pantry")
    @Validated
    public static class Pantry {
        @PUT
        @Path("jars/{id}")
        public void move(@RestPath @Replaces(entity = Jar.class) Long id, Move move) {}

        @PUT
        @Path("racks/{id}")
        public void replace(@RestPath @Replaces(entity = Rack.class) Long id, Rack rack) {}

        @POST
        @Path("racks/{rackId}/jars")
        public void add(@RestPath Long rackId, NewJar jar) {}

        @PUT
        @Path("lockers/{floor}/{door}")
        public void stick(
                @RestPath @Replaces(entity = CompositeIdsTest.Locker.class) Integer floor,
                @RestPath @Replaces(entity = CompositeIdsTest.Locker.class) Integer door,
                Sticker sticker) {}
    }

    @Inject
    Database database;

    @Inject
    ValidationEngine engine;

    @BeforeEach
    void furnish() {
        UpdatesTest.furnish(database);
    }

    @Test
    void aScopeThatIsLeftOutIsTheStoredOneAndANullIsNone() {
        assertThat(put("jars/-1", "{'label': 'pear'}")).containsExactly("/label not_unique");
        assertThat(put("jars/-1", "{'label': 'pear', 'rackId': null}")).isEmpty();
        assertThat(put("jars/-1", "{'label': 'pear', 'rackId': -2}")).isEmpty();
    }

    @Test
    void aMoveIsRefusedAtTheScopeThatWasSent() {
        Response answer = json("{'rackId': -2}").put("/pantry/jars/-1");

        assertThat(errors(answer)).containsExactly("/rackId not_unique");
        assertThat(answer.jsonPath().getString("errors[0].params.value")).isEqualTo("fig");
        assertThat(put("jars/-2", "{'rackId': -2}")).isEmpty();
    }

    @Test
    void aParentKeepsItsChildrenAndANewOneMustDifferFromThem() {
        String rack = "{'@type': '" + Rack.class.getName() + "', 'name': 'top', 'jars': [%s]}";
        String unchanged = "{'id': -1, 'label': 'fig'}, {'id': -2, 'label': 'pear'}";

        assertThat(put("racks/-1", rack.formatted(unchanged + ", {'label': 'quince'}")))
                .isEmpty();
        assertThat(put("racks/-1", rack.formatted(unchanged + ", {'label': 'plum'}")))
                .containsExactly("/jars/2/label not_unique");
    }

    @Test
    void aParameterGivesTheScope() {
        assertThat(errors(json("{'label': 'pear'}").post("/pantry/racks/-1/jars")))
                .containsExactly("/label not_unique");
        assertThat(json("{'label': 'pear'}").post("/pantry/racks/-2/jars").statusCode())
                .isEqualTo(204);
    }

    @Test
    void severalParametersNameOneRecord() {
        database.empty("Locker");
        database.execute("insert into Locker (floor, door, label) values (1, 1, 'a'), (1, 2, 'b')");

        assertThat(put("lockers/1/2", "{'label': 'b'}")).isEmpty();
        assertThat(put("lockers/1/2", "{'label': 'a'}")).containsExactly("/label not_unique");
        assertThat(json("{}").put("/pantry/lockers/2/1").statusCode()).isEqualTo(404);
    }

    @Test
    void anUnknownIdIsAnErrorAtItsField() {
        assertThat(errorsOf(List.of(jar(-1L, "fig"), jar(-9L, "kiwi"), jar(null, "lime"))))
                .hasToString("[/1/id not_found]");
    }

    @Test
    void aReferenceThatTheRowAlreadyHasNeedNotMeetTheCondition() {
        assertThat(errorsOf(List.of(new Refill(-1L, -1L), new Refill(-4L, -1L), new Refill(null, -1L))))
                .hasToString("[/1/rackId not_found, /2/rackId not_found]");
    }

    @Test
    void aThousandRowsCostAsManyStatementsAsTwo() {
        database.execute(IntStream.rangeClosed(101, 1100)
                .mapToObj(n -> "(" + -n + ", -2, 'jar " + n + "', false)")
                .collect(Collectors.joining(", ", "insert into Jar (id, rack_id, label, filled) values ", "")));
        Function<Integer, Integer> cost =
                count -> statements(() -> assertThat(errorsOf(IntStream.range(101, 101 + count)
                                        .mapToObj(n -> jar((long) -n, "jar " + n))
                                        .toList()))
                                .isEmpty())
                        .size();

        assertThat(List.of(cost.apply(2), cost.apply(1000))).containsExactly(2, 2);
    }

    @Test
    void theKitKnowsTheRowsToo() {
        Jar fig = new Jar();
        fig.id = 1L;
        fig.label = "fig";
        ValidationKit kit = ValidationKit.of().storing(fig);

        assertThat(kit.check(jar(1L, "fig"))).isEmpty();
        assertThat(kit.check(jar(null, "fig"))).containsExactly("/label not_unique");
        assertThat(kit.check(jar(2L, "kiwi"))).containsExactly("/id not_found");
    }

    @Test
    void aKeyThatCannotWorkIsNamed() {
        assertThatThrownBy(() -> engine.verify(Careless.class)).hasMessageContaining("mark it @Valid");
        assertThatThrownBy(() -> engine.verify(TwoRecords.class))
                .hasMessageContaining("only one record can be replaced");
        assertThatThrownBy(() -> engine.verify(Unnamed.class)).hasMessageContaining("write @Replaces(entity = ...)");
    }

    private List<Violation> errorsOf(Object input) {
        return database.await(() -> engine.validate(input)).errors();
    }

    private static JarInput jar(Long id, String label) {
        return new JarInput(id, label, null, null, null);
    }

    private static List<String> put(String path, String body) {
        Response answer = json(body).put("/pantry/" + path);
        return answer.statusCode() == 204 ? List.of() : errors(answer);
    }
}
