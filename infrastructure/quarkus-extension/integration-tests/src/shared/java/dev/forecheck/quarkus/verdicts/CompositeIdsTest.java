package dev.forecheck.quarkus.verdicts;

import static dev.forecheck.quarkus.verdicts.Draw.input;
import static dev.forecheck.quarkus.verdicts.Draw.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Report;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.ValidationEngine;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.persistence.UniqueConstraint;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

@QuarkusTest
class CompositeIdsTest extends Oracle {

    @Embeddable
    public record SeatId(String aisle, Integer place) implements Serializable {}

    @Entity(name = "Seat")
    public static class Seat implements Write {
        @EmbeddedId
        @Unique
        public SeatId id;

        @Unique
        @Column(unique = true)
        public String label;
    }

    public record LockerId(Integer floor, Integer door) implements Serializable {}

    @Entity(name = "Locker")
    @IdClass(LockerId.class)
    public static class Locker implements Write {
        @Id
        public Integer floor;

        @Id
        @Unique(scope = "floor")
        public Integer door;

        @Unique
        @Column(unique = true)
        public String label;
    }

    @Entity(name = "Ticket")
    @Table(uniqueConstraints = @UniqueConstraint(columnNames = {"seat_aisle", "seat_place", "showing"}))
    public static class Ticket extends Row implements Write {
        @Exists
        @ManyToOne
        @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
        public Seat seat;

        @Exists
        @ManyToOne
        @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
        public Locker locker;

        @Unique(scope = "seat")
        public String showing;
    }

    record Booking(
            @Exists(entity = Seat.class) SeatId seat,
            @Exists(entity = Locker.class) LockerId locker) {}

    record Relabel(
            @Replaces(entity = Seat.class) String aisle,
            @Replaces(entity = Seat.class) Integer place,
            @Unique(entity = Seat.class) String label) {}

    @Inject
    ValidationEngine engine;

    @Test
    void thePartsOfAnEmbeddedIdNameTheReplacedRow() {
        database.empty("Seat");
        database.execute("insert into Seat (aisle, place, label) values ('a', 1, 'x'), ('a', 2, 'y')");
        List<Relabel> rows = List.of(new Relabel("a", 1, "y"), new Relabel("b", 1, "z"));

        assertThat(database.await(() -> engine.validate(new Relabel("a", 1, "x")))
                        .errors())
                .isEmpty();
        assertThat(database.await(() -> engine.validate(rows)).errors())
                .hasToString("[/0/label not_unique, /1/aisle not_found]");
    }

    @TestFactory
    Stream<DynamicTest> idsOfSeveralColumnsAreComparedWhole() {
        return Stream.of(
                agrees(
                        "embedded id",
                        "Seat",
                        draw -> draw.some(
                                () -> input(Seat.class, "id", seat(draw), "label", draw.oneOf("x", "y", null, null)))),
                agrees(
                        "id class",
                        "Locker",
                        draw -> draw.some(() -> input(
                                Locker.class,
                                "floor",
                                draw.oneOf(1, 2, 3),
                                "door",
                                draw.oneOf(1, 2),
                                "label",
                                draw.oneOf("x", "y", null, null)))),
                agrees("as references and scopes", "Seat, Locker, Ticket", draw -> {
                    furnish();
                    return draw.some(() -> input(
                            Ticket.class,
                            "seat",
                            draw.oneIn(5) ? null : object("id", seat(draw)),
                            "locker",
                            draw.oneIn(2) ? null : object("floor", draw.oneOf(1, 2), "door", draw.oneOf(1, 2)),
                            "showing",
                            draw.oneOf("early", "late")));
                }));
    }

    @Test
    void anInputNamesARowByItsIdClass() {
        database.empty("Seat, Locker");
        furnish();

        Report<Booking> known =
                database.await(() -> engine.validate(new Booking(new SeatId("A", 2), new LockerId(2, 1))));
        Report<Booking> unknown =
                database.await(() -> engine.validate(new Booking(new SeatId("B", 2), new LockerId(2, 2))));

        assertThat(known.errors()).isEmpty();
        assertThat(unknown.errors())
                .extracting(error -> error + " " + error.params())
                .containsExactly("/seat not_found {value=[B, 2]}", "/locker not_found {value=[2, 2]}");
    }

    @Test
    void aStoredEntityKeepsItsOwnValueButCannotTakeThatOfOneWithHalfItsId() {
        database.empty("Seat, Locker");
        furnish();
        Locker locker = database.run(session -> session.find(Locker.class, new LockerId(1, 1)));
        assertThat(database.await(() -> engine.validate(locker)).errors()).isEmpty();

        locker.label = "one-two";

        assertThat(database.await(() -> engine.validate(locker)).errors()).hasToString("[/label not_unique]");
    }

    private void furnish() {
        database.insertUnlessPresent(
                "insert into Seat (aisle, place, label) values ('A', 1, 'A1'), ('A', 2, 'A2'), ('B', 1, 'B1'), ('C', 1, 'C1'), ('C', 2, 'C2')");
        database.insertUnlessPresent(
                "insert into Locker (floor, door, label) values (1, 1, 'one-one'), (1, 2, 'one-two'), (2, 1, 'two-one')");
    }

    private static Map<String, Object> seat(Draw draw) {
        return object("aisle", draw.oneOf("A", "B", "C"), "place", draw.oneOf(1, 2));
    }
}
