package dev.forecheck.validation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.validation.Valid;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class MistakesTest {
    interface Names extends Lookup<String, Boolean> {}

    record Inner(@Exists(Names.class) String name) {}

    record Broken(
            @Exists(Names.class) Integer number,
            @Unique(Names.class) String cached,
            @Exists(value = Names.class, scope = "absent") String scoped,
            List<Inner> forgotten) {}

    static class Service {
        void plain(List<@Valid Inner> inners) {}

        void blocking(Inner inner) {}
    }

    private final ValidationEngine engine = ValidationKit.of()
            .with(Names.class, LookupTest.cached(Duration.ofHours(1)))
            .engine();

    @Test
    void namesClassAndFieldOfEachMistake() {
        assertThatThrownBy(() -> engine.verify(Broken.class))
                .hasMessageContainingAll(
                        "Broken.number: the lookup " + Names.class.getName()
                                + " takes keys of type String, not Integer",
                        "Broken.cached: @Unique cannot use the cached lookup",
                        "Broken.scoped: its scope names no property 'absent'",
                        "Broken.forgotten: its type has rules that would never run");
    }

    @Test
    void aLookupMustBeABean() {
        ValidationEngine empty = new ValidationEngine(
                jakarta.validation.Validation.buildDefaultValidatorFactory(),
                new ObjectMapper(),
                type -> List.of(),
                List.of(),
                List.of());

        assertThatThrownBy(() -> empty.verify(Inner.class))
                .hasMessageContaining("Inner.name: the lookup " + Names.class.getName() + " is no bean");
    }

    @Test
    void methodsThatCouldNotBeJudgedAreFound() throws NoSuchMethodException {
        Mistakes mistakes = new Mistakes(engine);
        mistakes.inMethod(Service.class.getDeclaredMethod("plain", List.class), false);
        mistakes.inMethod(Service.class.getDeclaredMethod("blocking", Inner.class), true);

        assertThatThrownBy(mistakes::throwIfAny)
                .hasMessageContainingAll(
                        "Service.plain(inners): plain Bean Validation",
                        "Service.blocking: a @Validated method must return Uni");
    }
}
