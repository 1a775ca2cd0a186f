package dev.forecheck.validation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.forecheck.validation.internal.loading.LookupRegistry;
import dev.forecheck.validation.internal.mistakes.MistakeFinder;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.rules.KeyedTargetResolver;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Pattern;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.hibernate.validator.constraints.CompositionType;
import org.hibernate.validator.constraints.ConstraintComposition;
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

        @Validated
        static void unreachable(Inner inner) {}

        void forgetful(@Replaces(Names.class) String name) {}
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
        MistakeFinder mistakes = withoutBeans();
        mistakes.checkModel(Inner.class);
        assertThatThrownBy(mistakes::throwIfAny)
                .hasMessageContaining("Inner.name: the lookup " + Names.class.getName() + " is no bean");
    }

    @Test
    void methodsThatCouldNotBeJudgedAreFound() {
        MistakeFinder mistakes = withoutBeans();
        mistakes.checkMethodsOf(Service.class);
        assertThatThrownBy(mistakes::throwIfAny)
                .hasMessageContainingAll(
                        "Service.plain(inners): plain Bean Validation",
                        "Service.unreachable: a @Validated method cannot be static",
                        "Service.forgetful: @Replaces works only on a @Validated method");
    }

    sealed interface Pet permits Dog {}

    record Dog(@Exists(Names.class) String name) implements Pet {}

    @Exists(Names.class)
    @Pattern(regexp = "none")
    @ConstraintComposition(CompositionType.OR)
    @Constraint(validatedBy = {})
    @Retention(RetentionPolicy.RUNTIME)
    @interface KnownOrNone {
        String message() default "";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    record Silent(
            Pet pet,
            Map<Dog, String> byKey,
            @KnownOrNone String either,
            @Unique String noLookup) {
        @Exists(Names.class)
        static String shared;
    }

    @Test
    void rulesThatWouldBePassedOverAreFound() {
        assertThatThrownBy(() -> engine.verify(Silent.class))
                .hasMessageContainingAll(
                        "Silent.pet: Dog has rules that would never run; mark it @Valid",
                        "Silent.byKey: Dog has rules that would never run",
                        "Silent.either: @Exists cannot be part of an OR",
                        "Silent.noLookup: name a lookup class, or depend on quarkus-forecheck",
                        "Silent.shared: Hibernate Validator does not see its rule");
    }

    record Conditioned(
            @Exists(value = Names.class, where = "active") String active,
            @Exists(value = Names.class, ignoreCase = true) String anyCase) {}

    @Test
    void aLookupClassTakesNoOptionOfAnEntity() {
        assertThatThrownBy(() -> engine.verify(Conditioned.class))
                .hasMessageContainingAll(
                        "Conditioned.active: where and ignoreCase work only on an entity",
                        "Conditioned.anyCase: where and ignoreCase work only on an entity");
    }

    private static MistakeFinder withoutBeans() {
        Models models = new Models(
                jakarta.validation.Validation.buildDefaultValidatorFactory(),
                new ObjectMapper(),
                List.of(),
                KeyedTargetResolver.TargetProvider.AT_BUILD_TIME);
        return new MistakeFinder(
                models, new LookupRegistry(type -> List.of(), null, null, null, null, true), type -> List.of());
    }
}
