package dev.forecheck.differential;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.util.StdConverter;
import dev.forecheck.validation.Validated;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Where the library parts from plain Jackson and Hibernate Validator on purpose. */
@QuarkusTest
class DifferencesTest extends Chapter {
    enum Grade {
        LOW,
        HIGH
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes(@JsonSubTypes.Type(value = Bolt.class, name = "bolt"))
    interface Part {}

    record Bolt(int length) implements Part {}

    @JsonDeserialize(builder = Kit.Builder.class)
    static final class Kit {
        final int pieces;

        private Kit(int pieces) {
            this.pieces = pieces;
        }

        static final class Builder {
            private int pieces;

            public Builder withPieces(int value) {
                pieces = value;
                return this;
            }

            public Kit build() {
                return new Kit(pieces);
            }
        }
    }

    static class Carton {
        @JsonUnwrapped(prefix = "inner_")
        public Inner inner;
    }

    static class Inner {
        public int depth;
    }

    record Amount(int units) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Amount {}
    }

    static class Doubled extends StdConverter<Integer, Integer> {
        @Override
        public Integer convert(Integer value) {
            return value * 2;
        }
    }

    static class Loose {
        public String text;
        public Boolean flag;
        public Short small;
        public Integer whole;
        public Long large;
        public int primitive;
        public Double real;
        public BigDecimal exact;
        public LocalDate day;
        public Grade grade;
        public int[] ints;
        public long[] longs;
        public List<Integer> list;
        public Map<String, String> words;
        public Part part;
        public Kit kit;
        public Carton carton;
        public Object any;
        public Amount delegated;

        @JsonDeserialize(converter = Doubled.class)
        public Integer converted;

        @JsonFormat(shape = JsonFormat.Shape.STRING)
        public Integer formatted;
    }

    @Path("loose")
    static class LooseValues extends Endpoint<Loose> {}

    @TestFactory
    Iterable<DynamicTest> unknownMembersAreRefused() {
        return on(LooseValues.class)
                .differs("at the root", "{'x': 1}", 1, "/x unknown_field")
                .differs("null as its value", "{'x': null}", 1, "/x unknown_field")
                .differs("in a polymorphic type", "{'part': {'x': 1, 'kind': 'bolt'}}", 1, "/part/x unknown_field")
                .differs("in a built type", "{'kit': {'x': 1}}", 1, "/kit/x unknown_field")
                .differs(
                        "beside unwrapped members",
                        "{'carton': {'inner_depth': 1, 'x': 1}}",
                        0,
                        "/carton/x unknown_field")
                .differs("with the unwrapped prefix", "{'carton': {'inner_x': 1}}", 0, "/carton/inner_x unknown_field");
    }

    interface Extra {}

    record Named(@NotNull String name) {}

    @Path("extra-group")
    static class ExtraGroup extends Keeper<Named> {
        @POST
        @Validated(groups = Extra.class)
        public Uni<Map<String, Boolean>> post(Named body) {
            return keep(body);
        }
    }

    @TestFactory
    Iterable<DynamicTest> aGroupComesBesideTheDefault() {
        return on(ExtraGroup.class).differs("a constraint without a group", "{}", 0, "/name required");
    }

    @TestFactory
    Iterable<DynamicTest> nothingIsCoerced() {
        return on(LooseValues.class)
                .differs("a number for text", "{'text': 7}", 0, "/text type")
                .differs("a truth value for text", "{'text': true}", 0, "/text type")
                .differs("text for a truth value", "{'flag': 'true'}", 0, "/flag type")
                .differs("a number for a truth value", "{'flag': 1}", 0, "/flag type")
                .differs(
                        "text for whole numbers",
                        "{'small': '7', 'whole': '7', 'large': '7', 'primitive': '7'}",
                        0,
                        "/small type",
                        "/whole type",
                        "/large type",
                        "/primitive type")
                .differs("text for fractions", "{'real': '7', 'exact': '7'}", 0, "/real type", "/exact type")
                .differs("empty text for a number", "{'whole': ''}", 0, "/whole type")
                .differs(
                        "1.9 for whole numbers",
                        "{'small': 1.9, 'whole': 1.9, 'large': 1.9, 'primitive': 1.9}",
                        0,
                        "/small type",
                        "/whole type",
                        "/large type",
                        "/primitive type")
                .differs(
                        "1.9 in primitive arrays",
                        "{'ints': [1, 1.9], 'longs': [1.9]}",
                        0,
                        "/ints/1 type",
                        "/longs/0 type")
                .differs("in containers", "{'list': [1.9], 'words': {'a': 7}}", 0, "/list/0 type", "/words/a type")
                .differs(
                        "1.9 in a polymorphic type",
                        "{'part': {'length': 1.9, 'kind': 'bolt'}}",
                        0,
                        "/part/length type")
                .differs("1.9 in a built type", "{'kit': {'pieces': 1.9}}", 0, "/kit/pieces type")
                .differs("1.9 in an unwrapped type", "{'carton': {'inner_depth': 1.9}}", 0, "/carton/inner_depth type")
                .differs("a number for a date", "{'day': 19000}", 0, "/day type")
                .differs("an array for a date", "{'day': [2020, 1, 2]}", 0, "/day type")
                .differs("an ordinal", "{'grade': 1}", 0, "/grade type")
                .accepts(
                        "2.0 is whole",
                        "{'small': 2.0, 'whole': 2.0, 'large': 2e3, 'ints': [2.0], 'kit': {'pieces': 2.0}}")
                .accepts("@JsonFormat lifts it", "{'formatted': '7'}")
                .accepts("a converter lifts it", "{'converted': '7'}")
                .accepts("a delegating creator lifts it", "{'delegated': '7'}");
    }

    @TestFactory
    Iterable<DynamicTest> enumNamesMatchInAnyCase() {
        return on(LooseValues.class)
                .forgives("lower case", "{'grade': 'high'}", "{'grade': 'HIGH'}")
                .forgives("mixed case", "{'grade': 'Low'}", "{'grade': 'LOW'}")
                .differs("another word", "{'grade': 'middle'}", 1, "/grade format");
    }

    record Strict(
            @JsonProperty(required = true) @NotNull String id,
            @NotNull Integer count,
            @Min(1) int size,
            @Valid Part part,
            @Size(max = 3) List<@NotNull @Min(1) Integer> marks) {}

    @Path("strict")
    static class StrictValues extends Endpoint<Strict> {}

    @TestFactory
    Iterable<DynamicTest> allBindingErrorsAreCollected() {
        return on(StrictValues.class)
                .differs(
                        "several",
                        "{'id': [], 'count': {}, 'size': 1, 'x': 1}",
                        1,
                        "/id type",
                        "/count type",
                        "/x unknown_field")
                .differs(
                        "beside constraints",
                        "{'id': 'a', 'x': 1, 'size': 0}",
                        1,
                        "/x unknown_field",
                        "/size range",
                        "/count required")
                .differs("no second error", "{'id': 'a', 'count': 'x', 'size': 'x'}", 1, "/count type", "/size type")
                .differs(
                        "later elements keep their index",
                        "{'id': 'a', 'count': 1, 'size': 1, 'marks': ['x', 1, 0]}",
                        1,
                        "/marks/0 type",
                        "/marks/2 range")
                .differs("a missing creator property", "{'count': 1, 'size': 0}", 1, "/id required", "/size range")
                .differs(
                        "an unknown type id",
                        "{'id': 'a', 'size': 1, 'part': {'kind': 'nut', 'x': 1}}",
                        1,
                        "/part type",
                        "/count required");
    }

    static class Crowded {
        @NotNull
        @NotEmpty
        @NotBlank
        @Size(min = 2)
        @Pattern(regexp = "[a-z]+")
        public String stock = "ab";

        @Min(1)
        @Positive
        public Integer number;

        @Size(min = 2, message = "short")
        @Pattern(regexp = "[a-z]+", message = "letters")
        public String custom;

        @Size(min = 2)
        @Size(min = 3)
        @Pattern(regexp = "[a-z]+", message = "letters")
        public String mixed;

        public Map<@Size(min = 2) String, Integer> keys;
    }

    @Path("crowded")
    static class CrowdedValues extends Endpoint<Crowded> {}

    @TestFactory
    Iterable<DynamicTest> stockErrorsOnOneValueAreMerged() {
        return on(CrowdedValues.class)
                .differs("null", "{'stock': null}", 3, "/stock required")
                .differs("empty", "{'stock': ''}", 4, "/stock required")
                .differs("two bounds", "{'number': 0}", 2, "/number range")
                .differs("custom messages all stay", "{'custom': '1'}", 2, "/custom length", "/custom format")
                .differs("a custom message beside stock ones", "{'mixed': '1'}", 3, "/mixed length", "/mixed format");
    }

    @TestFactory
    Iterable<DynamicTest> aMapKeyIsNamedByItsMember() {
        return on(CrowdedValues.class).differs("a short key", "{'keys': {'a': 1, 'ab': 1}}", 1, "/keys/a length");
    }

    @TestFactory
    Iterable<DynamicTest> doubtfulDocumentsAreTurnedAway() {
        return on(LooseValues.class)
                .turnsAway("a repeated member", "{'text': 'a', 'text': 'b'}", 0, "repeated-member")
                .turnsAway("a repeated key", "{'any': {'a': 1, 'a': 1}}", 0, "repeated-member")
                .turnsAway("a trailing document", "{} {}", 0, "malformed-json")
                .turnsAway("trailing text", "{} x", 0, "malformed-json")
                .turnsAway("cut short", "{'text': ", 1, "malformed-json")
                .accepts("32 levels", nested(32))
                .turnsAway("33 levels", nested(33), 0, "json-limit")
                .turnsAway("empty", "", 1, "body-required")
                .turnsAway("null", "null", 0, "body-required");
    }

    @TestFactory
    Iterable<DynamicTest> textMustBeStorable() {
        return on(LooseValues.class)
                .differs("a NUL", "{'text': 'a\\u0000'}", 0, "/text format")
                .differs("a lone high surrogate", "{'text': '\\ud83d'}", 0, "/text format")
                .differs("a lone low surrogate", "{'words': {'a': '\\ude00b'}}", 0, "/words/a format");
    }

    @Path("inners")
    static class ListBody extends Keeper<List<Inner>> {
        @POST
        @Validated
        public Uni<Map<String, Boolean>> post(List<Inner> body) {
            return keep(body);
        }
    }

    @TestFactory
    Iterable<DynamicTest> aListBodyHoldsNoNull() {
        return on(ListBody.class).differs("two of three", "[null, {}, null]", 0, "/0 required", "/2 required");
    }

    private static String nested(int levels) {
        return "{'any': " + "[".repeat(levels - 1) + "]".repeat(levels - 1) + "}";
    }
}
