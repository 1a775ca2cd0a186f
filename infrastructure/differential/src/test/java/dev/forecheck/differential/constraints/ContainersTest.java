package dev.forecheck.differential.constraints;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.forecheck.differential.Box;
import dev.forecheck.differential.Chapter;
import dev.forecheck.differential.Endpoint;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.validation.valueextraction.Unwrapping;
import jakarta.ws.rs.Path;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@QuarkusTest
class ContainersTest extends Chapter {
    record Part(
            @JsonProperty("part_no") @Min(value = 1, message = "no part ${validatedValue}")
            int number) {}

    record Sequences(
            @Size(max = 3) List<@NotNull @Size(min = 2) String> list,
            Set<@Size(min = 2, message = "${validatedValue} is short") String> set,
            SortedSet<@Min(1) Integer> sorted,
            Set<@Valid Part> parts,
            Deque<@Valid Part> queue,
            Iterable<@Min(1) Integer> iterable,
            @Valid Part[] array,
            @Valid List<Part> legacy) {}

    @Path("sequences")
    static class SequenceElements extends Endpoint<Sequences> {}

    @TestFactory
    Iterable<DynamicTest> listsSetsAndArrays() {
        return on(SequenceElements.class)
                .accepts("valid", "{'list': ['ab'], 'set': ['ab', 'ab'], 'parts': [{'part_no': 1}], 'array': [null]}")
                .breaks(
                        "a list and its elements",
                        "{'list': ['a', null, 'ab', 'a']}",
                        "/list",
                        "/list/0",
                        "/list/1",
                        "/list/3")
                .breaks("a set", "{'set': ['zz', 'y', 'xx', 'a']}", "/set/1", "/set/3")
                .breaks("a set after a repeat", "{'set': ['zz', 'zz', 'y']}", "/set/2")
                .breaks("a sorted set", "{'sorted': [5, 3, 0]}", "/sorted/2")
                .breaks(
                        "a set of models",
                        "{'parts': [{'part_no': 9}, {'part_no': 0}, {'part_no': -4}]}",
                        "/parts/1/part_no",
                        "/parts/2/part_no")
                .breaks("a deque", "{'queue': [{'part_no': 1}, {'part_no': 0}]}", "/queue/1/part_no")
                .breaks("an iterable", "{'iterable': [1, 0]}", "/iterable/1")
                .breaks("an array", "{'array': [{'part_no': 1}, {'part_no': 0}]}", "/array/1/part_no")
                .breaks("@Valid on the list itself", "{'legacy': [null, {'part_no': 0}]}", "/legacy/1/part_no");
    }

    record Slot(@Size(max = 2, message = "long slot") String name) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Slot {}
    }

    record Maps(
            Map<@Size(min = 2, message = "short key") String, @NotNull @Min(value = 1, message = "small value") Integer>
                    stock,
            Map<String, @Valid Part> parts,
            Map<@Valid Slot, String> slots,
            Map<String, @NotEmpty List<Map<@NotBlank String, @Valid Part>>> deep,
            List<List<@Min(1) Integer>> grid) {}

    @Path("maps")
    static class MapElements extends Endpoint<Maps> {}

    @TestFactory
    Iterable<DynamicTest> mapsAndNesting() {
        return on(MapElements.class)
                .accepts("valid", "{'stock': {'ab': 1}, 'slots': {'a': 'x'}, 'deep': {'a': [{'b': {'part_no': 1}}]}}")
                .breaks("a key", "{'stock': {'a': 1, 'ab': 1}}", "/stock/a")
                .breaks("values", "{'stock': {'ab': 0, 'cd': null}}", "/stock/ab", "/stock/cd")
                .breaks("a key and its value", "{'stock': {'a': 0}}", "/stock/a")
                .breaks("the empty key", "{'stock': {'': 1}}", "/stock/")
                .breaks(
                        "keys that look like paths",
                        "{'stock': {'a/b': 0, '~1': 0, 'a.b[0]': 0, '10': 0}}",
                        "/stock/a~1b",
                        "/stock/~01",
                        "/stock/a.b[0]",
                        "/stock/10")
                .breaks("models as values", "{'parts': {'a': {'part_no': 0}}}", "/parts/a/part_no")
                .breaks("a model as key", "{'slots': {'abc': 'x'}}", "/slots/abc")
                .breaks(
                        "three levels",
                        "{'deep': {'a': [], 'b': [{}, {' ': null, 'c': {'part_no': 0}}]}}",
                        "/deep/a",
                        "/deep/b/1/ ",
                        "/deep/b/1/c/part_no")
                .breaks("lists in a list", "{'grid': [[1], [1, 0]]}", "/grid/1/1");
    }

    @Target(ElementType.TYPE)
    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = Paired.Check.class)
    @interface Paired {
        String message() default "they come in pairs";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};

        class Check implements ConstraintValidator<Paired, Wheels<?>> {
            @Override
            public boolean isValid(Wheels<?> wheels, ConstraintValidatorContext context) {
                return wheels.size() % 2 == 0;
            }
        }
    }

    @Paired
    static class Wheels<T> extends ArrayList<T> {}

    static class Crew extends ArrayList<String> {
        @AssertTrue(message = "nobody drives")
        public boolean isDriven() {
            return contains("driver");
        }
    }

    record Car(
            @Valid Wheels<@Valid Part> wheels,
            @Valid Crew crew,
            Optional<@NotBlank String> plate,
            Box<@Size(min = 2) String> boxed,

            @Min(value = 1, payload = Unwrapping.Unwrap.class)
            Box<Integer> unwrapped,

            @NotNull(payload = Unwrapping.Skip.class) OptionalInt gears) {}

    @Path("containers")
    static class OwnContainers extends Endpoint<Car> {}

    @TestFactory
    Iterable<DynamicTest> containersOfOurOwn() {
        return on(OwnContainers.class)
                .accepts(
                        "collection classes",
                        "{'plate': 'a', 'wheels': [{'part_no': 1}, {'part_no': 2}], 'crew': ['driver']}")
                .accepts("boxes", "{'plate': 'a', 'boxed': 'ab', 'unwrapped': 1}")
                .breaks("an empty Optional holds null", "{}", "/plate")
                .breaks(
                        "a collection class and its element",
                        "{'plate': 'a', 'wheels': [{'part_no': 0}]}",
                        "/wheels",
                        "/wheels/0/part_no")
                .breaks("a getter of a collection class", "{'plate': 'a', 'crew': ['cook']}", "/crew")
                .breaks("a value extractor", "{'plate': 'a', 'boxed': 'a', 'unwrapped': 0}", "/boxed", "/unwrapped");
    }
}
