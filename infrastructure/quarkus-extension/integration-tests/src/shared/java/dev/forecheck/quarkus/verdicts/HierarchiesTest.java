package dev.forecheck.quarkus.verdicts;

import static dev.forecheck.quarkus.verdicts.Draw.input;

import dev.forecheck.validation.Unique;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** An index holds the rows of every subclass that shares its table, and of no other. */
@QuarkusTest
class HierarchiesTest extends Oracle {

    @Entity(name = "SingleAnimal")
    @Inheritance(strategy = InheritanceType.SINGLE_TABLE)
    public abstract static class SingleAnimal extends Row {
        @Unique
        @Column(unique = true)
        public String name;
    }

    @Entity(name = "SingleDog")
    public static class SingleDog extends SingleAnimal implements Write {}

    @Entity(name = "SingleCat")
    public static class SingleCat extends SingleAnimal implements Write {}

    public record SingleDogInput(
            @Unique(entity = SingleDog.class) String name) implements Write {
        @Override
        public Uni<?> store(Store session) {
            SingleDog dog = new SingleDog();
            dog.name = name;
            return session.persist(dog);
        }
    }

    @Entity(name = "JoinedAnimal")
    @Inheritance(strategy = InheritanceType.JOINED)
    public abstract static class JoinedAnimal extends Row {
        @Unique
        @Column(unique = true)
        public String name;
    }

    @Entity(name = "JoinedDog")
    public static class JoinedDog extends JoinedAnimal implements Write {}

    @Entity(name = "JoinedCat")
    public static class JoinedCat extends JoinedAnimal implements Write {}

    public record JoinedDogInput(
            @Unique(entity = JoinedDog.class) String name) implements Write {
        @Override
        public Uni<?> store(Store session) {
            JoinedDog dog = new JoinedDog();
            dog.name = name;
            return session.persist(dog);
        }
    }

    @Entity(name = "ApartAnimal")
    @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS)
    public abstract static class ApartAnimal extends Row {
        @Unique
        @Column(unique = true)
        public String name;
    }

    @Entity(name = "ApartDog")
    public static class ApartDog extends ApartAnimal implements Write {}

    @Entity(name = "ApartCat")
    public static class ApartCat extends ApartAnimal implements Write {}

    public record ApartDogInput(
            @Unique(entity = ApartDog.class) String name) implements Write {
        @Override
        public Uni<?> store(Store session) {
            ApartDog dog = new ApartDog();
            dog.name = name;
            return session.persist(dog);
        }
    }

    @TestFactory
    Stream<DynamicTest> anInheritedValueIsTakenIfItsIndexRefusesIt() {
        return Stream.of(
                        hierarchy("SingleAnimal", SingleDog.class, SingleCat.class, SingleDogInput.class),
                        hierarchy("JoinedAnimal", JoinedDog.class, JoinedCat.class, JoinedDogInput.class),
                        hierarchy("ApartDog, ApartCat", ApartDog.class, ApartCat.class, ApartDogInput.class))
                .flatMap(Function.identity());
    }

    private Stream<DynamicTest> hierarchy(
            String tables, Class<? extends Write> dog, Class<? extends Write> cat, Class<? extends Write> dogInput) {
        return Stream.of(
                agrees(
                        tables + " as entities",
                        tables,
                        draw -> draw.some(() -> named(draw.oneIn(2) ? dog : cat, draw))),
                agrees(tables + " by a subclass's input", tables, draw -> {
                    Class<? extends Write> type = draw.oneIn(2) ? dogInput : cat;
                    return draw.some(() -> named(type, draw));
                }));
    }

    private static Map<String, Object> named(Class<? extends Write> type, Draw draw) {
        return input(type, "name", draw.oneOf("Rex", "Tom", "Bo", "Max", "Kit", "Zed"));
    }
}
