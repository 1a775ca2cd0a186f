package dev.forecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.ConvertGroup;
import jakarta.validation.groups.Default;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineTest {
    interface Colours extends Lookup<String, String> {}

    interface Makers extends Lookup<String, String> {}

    interface Serials extends Lookup<Key, Boolean> {}

    interface Strict {}

    record Part(
            @Size(max = 5) @Exists(Colours.class) String colour,
            @Unique(value = Serials.class, scope = "maker") String serial) {}

    record Machine(@Size(max = 5) @JsonProperty("made/by") String maker, List<@NotNull @Valid Part> parts) {}

    @Target(ElementType.FIELD)
    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = MadeInPeruCheck.class)
    @interface MadeInPeru {
        String message() default "{value} is not made in Peru.";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class MadeInPeruCheck extends PreloadedConstraint<MadeInPeru, String> {
        @Override
        protected boolean isValid(String colour, Preloaded data) {
            return data.get(Colours.class, colour)
                    .flatMap(maker -> data.get(Makers.class, maker))
                    .equals(Optional.of("Peru"));
        }
    }

    record Paint(@Size(max = 5) @MadeInPeru String colour) {}

    private final List<Set<String>> asked = new ArrayList<>();

    private ValidationKit kit(AsyncValidator<?, ?>... validators) {
        Map<String, String> colours = Map.of("red", "ana", "blue", "bo");
        return ValidationKit.of(validators)
                .with(Colours.class, (Colours) keys -> {
                    asked.add(Set.copyOf(keys));
                    return Uni.createFrom()
                            .item(keys.stream()
                                    .filter(colours::containsKey)
                                    .collect(Collectors.toMap(key -> key, colours::get)));
                })
                .with(Makers.class, Map.of("ana", "Peru", "bo", "Chad"))
                .with(Serials.class, Map.of(Key.of("s1", "ana"), true));
    }

    @Test
    void loadsEachKeyOnceWhoeverAsksAndNeverOneThatFailedLocally() {
        AsyncValidator<Part, Found<String, String>> noBlue = new AsyncValidator<>() {
            @Override
            public Uni<Found<String, String>> preload(List<Part> parts, Lookups lookups) {
                return lookups.load(Colours.class, parts, Part::colour);
            }

            @Override
            public void check(Part part, Found<String, String> colours, Violations violations) {
                if (!"ana".equals(colours.get(part.colour()))) {
                    violations.add(Violation.error("foreign"), "colour");
                }
            }
        };

        assertThat(kit(noBlue).check(machine("ana", "red", "blue", "red", "much too long")))
                .containsExactly("/parts/1/colour foreign", "/parts/3/colour length");
        assertThat(asked).containsExactly(Set.of("red", "blue"));
    }

    @Test
    void scopedKeysTakeTheirScopeFromAnEnclosingObject() {
        List<Part> parts = List.of(new Part(null, "S1"), new Part(null, "s2"), new Part(null, "S2"));

        assertThat(kit().check(new Machine("ana", parts)))
                .containsExactly("/parts/0/serial not_unique", "/parts/2/serial duplicate");
        assertThat(kit().check(new Machine("bo", parts))).containsExactly("/parts/2/serial duplicate");
        assertThat(kit().check(new Machine("too long", parts))).containsExactly("/made~1by length");
    }

    @Test
    void valuesUnchangedFromTheStoredRecordAreNotJudged() {
        Machine stored = new Machine("ana", List.of(new Part("gone", "s1")));

        assertThat(kit().check(Candidate.of(stored).replacing(stored))).isEmpty();
        assertThat(asked).isEmpty();
    }

    @Test
    void duplicatesAreFoundAcrossRuns() {
        ValidationEngine engine = kit().engine();
        Sightings sightings = new Sightings();
        IntFunction<Candidate<Machine>> row =
                number -> Candidate.of(new Machine("bo", List.of(new Part(null, "s" + number % 500))))
                        .numbered(number);

        List<Report<Machine>> first = engine.validation()
                .remembering(sightings)
                .runAll(IntStream.range(0, 500).mapToObj(row).toList())
                .await()
                .indefinitely();
        Report<Machine> later = engine.validation()
                .remembering(sightings)
                .run(row.apply(507))
                .await()
                .indefinitely();

        assertThat(first).allMatch(Report::valid);
        assertThat(later.errors().get(0).detail(Locale.ENGLISH)).isEqualTo("s7 is already used in row 7.");
    }

    @Test
    void anOwnAnnotationReadsDependentLookupsInOneBatchEach() {
        ValidationKit kit = kit();

        List<Report<Paint>> reports = kit.run(Stream.of("red", "blue", "pink", "much too long")
                .map(Paint::new)
                .map(Candidate::of)
                .toList());

        assertThat(reports.stream().map(report -> report.errors().toString()))
                .containsExactly("[]", "[/colour made_in_peru]", "[/colour made_in_peru]", "[/colour length]");
        assertThat(reports.get(1).errors().get(0).detail(Locale.GERMAN)).isEqualTo("blue is not made in Peru.");
        assertThat(asked).containsExactly(Set.of("red", "blue", "pink"));
        assertThat(kit.calls(Makers.class)).isEqualTo(1);
    }

    record Form(
            @NotNull(groups = OnCreate.class) String password,
            @NotNull(groups = OnUpdate.class) String reason,

            @Exists(value = Colours.class, groups = Strict.class)
            String colour,

            @Max(value = 5, payload = Warning.class) int size)
            implements Conditional {
        @Override
        public Set<Class<?>> activeGroups() {
            return size > 5 ? Set.of(Strict.class) : Set.of();
        }
    }

    record Envelope(
            @Valid @ConvertGroup(from = Default.class, to = Strict.class)
            Form form,

            @NotValidated @Valid @NotNull Part draft) {}

    @Test
    void groupsConditionsWarningsAndExemptions() {
        Form small = new Form(null, null, "pink", 1);

        assertThat(kit().check(small)).containsExactly("/password required");
        assertThat(kit().check(Candidate.of(small).replacing(small))).containsExactly("/reason required");
        assertThat(kit().check(new Form("p", null, "pink", 9)))
                .containsExactly("/colour not_found", "/size range (warning)");
        assertThat(kit().check(new Envelope(new Form("p", null, "pink", 1), new Part("pink", null))))
                .containsExactly("/form/colour not_found");
    }

    static class Link {
        @Exists(Colours.class)
        String colour = "red";

        @Valid
        Link next;
    }

    @Test
    void cyclesAndLongChainsEnd() {
        Link first = new Link();
        Link last = first;
        for (int i = 0; i < 20_000; i++) {
            last.next = new Link();
            last = last.next;
        }
        last.next = first;
        first.next.colour = "pink";

        assertThat(kit().check(first)).containsExactly("/next/colour not_found");
    }

    record Palette(List<@Exists(Colours.class) String> colours, Map<String, @Valid Paint> named) {}

    @Test
    void reachesIntoListsAndMaps() {
        assertThat(kit().check(new Palette(List.of("red", "pink"), Map.of("lid", new Paint("blue")))))
                .containsExactly("/colours/1 not_found", "/named/lid/colour made_in_peru");
    }

    @Test
    void plainBeanValidationFailsLoudly() {
        Validator plain =
                jakarta.validation.Validation.buildDefaultValidatorFactory().getValidator();

        assertThatThrownBy(() -> plain.validate(new Part("red", null)))
                .rootCause()
                .hasMessageContaining("@Validated");
        assertThatThrownBy(() -> plain.validate(new Paint("red"))).rootCause().hasMessageContaining("@Validated");
    }

    private static Machine machine(String maker, String... colours) {
        return new Machine(
                maker, Stream.of(colours).map(colour -> new Part(colour, null)).toList());
    }

    @Test
    void sightingsOnDiskKeepTheirFirstNumbers(@TempDir Path folder) {
        Sightings sightings = new Sightings(folder);
        IntStream.range(0, 120_000).forEach(i -> sightings.first("value " + i, i));

        assertThat(IntStream.range(0, 120_000).filter(i -> sightings.first("value " + i, 0) != i))
                .isEmpty();
    }
}
