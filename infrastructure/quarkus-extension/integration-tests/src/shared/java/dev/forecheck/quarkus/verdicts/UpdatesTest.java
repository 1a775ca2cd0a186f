package dev.forecheck.quarkus.verdicts;

import static dev.forecheck.quarkus.verdicts.Draw.input;
import static dev.forecheck.quarkus.verdicts.Draw.object;

import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Unique;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Updates of stored rows, and children whose scope is their parent. */
@QuarkusTest
class UpdatesTest extends Oracle {

    public record RackInput(
            @Replaces(entity = Rack.class) Long id,
            @Unique(entity = Rack.class) String name,
            List<@Valid JarInput> jars)
            implements Write {
        @Override
        public Uni<?> store(Store session) {
            Uni<Rack> rack = id == null ? Uni.createFrom().item(new Rack()) : session.find(Rack.class, id);
            rack = rack.invoke(found -> found.name = name).call(session::persist);
            for (JarInput jar : jars) {
                rack = rack.call(found -> jar.store(found, session));
            }
            return rack;
        }
    }

    /** It has no property for the scope, and names its jar by another field than the id. */
    public record Relabelling(
            @Replaces(entity = Jar.class, field = "seal") String seal,
            @Unique(entity = Jar.class, scope = "rack") String label)
            implements Write {
        @Override
        public Uni<?> store(Store session) {
            return session.update("update Jar set label = ?1 where seal = ?2", label, seal);
        }
    }

    public record LockerInput(
            @Replaces(entity = CompositeIdsTest.Locker.class)
            Integer floor,

            @Replaces(entity = CompositeIdsTest.Locker.class)
            Integer door,

            @Unique(entity = CompositeIdsTest.Locker.class) String label)
            implements Write {
        @Override
        public Uni<?> store(Store session) {
            return session.find(CompositeIdsTest.Locker.class, new CompositeIdsTest.LockerId(floor, door))
                    .invoke(locker -> locker.label = label);
        }
    }

    @TestFactory
    Stream<DynamicTest> rowsWithTheirIdsAreJudgedAsTheyWillBeStored() {
        return Stream.of(
                agrees("labels and racks", "Rack", draw -> {
                    furnish(database);
                    return jars(
                            draw,
                            id -> sent(input(
                                    JarInput.class,
                                    "id",
                                    id,
                                    "label",
                                    draw.oneOf(null, ownLabel(id), "plum", "new"),
                                    "rackId",
                                    draw.oneOf(null, -1, -2))));
                }),
                agrees("a condition that is stored or sent", "Rack", draw -> {
                    furnish(database);
                    return List.of(sent(input(
                            JarInput.class,
                            "id",
                            draw.oneOf(-1, -2),
                            "seal",
                            draw.oneOf(null, "red", "gold", "new"),
                            "filled",
                            draw.oneOf(null, true, false))));
                }),
                agrees("by another field", "Rack", draw -> {
                    furnish(database);
                    return List.of(input(
                            Relabelling.class,
                            "seal",
                            draw.oneOf("red", "blue"),
                            "label",
                            draw.oneOf("fig", "pear", "plum", "new")));
                }),
                agrees("by a composite id", "Locker", draw -> {
                    database.empty("Locker");
                    database.execute(
                            "insert into Locker (floor, door, label) values (1, 1, 'a'), (1, 2, 'b'), (2, 1, 'c')");
                    return List.of(
                            input(LockerInput.class, "floor", 1, "door", 1, "label", draw.oneOf("a", "c", "x")),
                            input(LockerInput.class, "floor", 1, "door", 2, "label", draw.oneOf("b", "b", "x")));
                }));
    }

    @TestFactory
    Stream<DynamicTest> aChildsScopeIsTheParentAroundIt() {
        return Stream.of(
                agrees(
                        "new entities",
                        "Rack",
                        draw -> draw.some(() -> input(
                                Rack.class,
                                "jars",
                                draw.some(() -> object("label", draw.oneOf("a", "b", "c", "d", "e")))))),
                agrees("stored and new parents", "Rack", draw -> {
                    furnish(database);
                    Map<String, Object> stored = input(
                            RackInput.class,
                            "id",
                            -1,
                            "name",
                            draw.oneOf("top", "top", "new", "low"),
                            "jars",
                            jars(
                                    draw,
                                    id -> input(
                                            JarInput.class,
                                            "id",
                                            id,
                                            "label",
                                            draw.oneOf(ownLabel(id), ownLabel(id), "plum", "quince", "new"))));
                    Map<String, Object> added = input(
                            RackInput.class,
                            "jars",
                            draw.some(() -> input(JarInput.class, "label", draw.oneOf("fig", "plum", "new", "x"))));
                    return draw.oneIn(2) ? List.of(stored) : List.of(stored, added);
                }));
    }

    /** Only the jars -1 and -2 are ever changed together, so that no value is freed for another in one body. */
    static void furnish(Database database) {
        database.empty("Rack");
        database.execute("insert into Rack (id, name) values (-1, 'top'), (-2, 'low')");
        database.execute("""
                insert into Jar (id, rack_id, label, seal, filled) values
                (-1, -1, 'fig', 'red', true), (-2, -1, 'pear', 'gold', false), (-3, -1, 'plum', 'gold', true),
                (-4, -2, 'fig', 'blue', true), (-5, -2, 'quince', null, true)""");
    }

    /** Some of the jar -1, the jar -2 and a new one. */
    private static List<Map<String, Object>> jars(Draw draw, Function<Integer, Map<String, Object>> jar) {
        return draw.some(() -> (Integer) draw.oneOf(-1, -2, null)).stream()
                .distinct()
                .map(jar)
                .toList();
    }

    private static String ownLabel(Integer id) {
        return id == null ? "kiwi" : id == -1 ? "fig" : "pear";
    }

    /** Leaves the members that are null out. */
    private static Map<String, Object> sent(Map<String, Object> input) {
        input.values().removeIf(Objects::isNull);
        return input;
    }
}
