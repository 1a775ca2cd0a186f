package dev.forecheck.differential.jackson;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonPOJOBuilder;
import dev.forecheck.differential.Chapter;
import dev.forecheck.differential.Endpoint;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@QuarkusTest
class CreatorsTest extends Chapter {
    static class Made {
        @NotBlank
        private final String title;

        @Min(1)
        private final int pages;

        @Size(max = 3)
        private String note;

        @JsonCreator
        Made(@JsonProperty("title") String title, @JsonProperty(value = "pages", required = true) int pages) {
            this.title = title;
            this.pages = pages;
        }

        @JsonSetter("remark")
        void setNote(String note) {
            this.note = note.strip();
        }
    }

    @Path("creators/properties")
    static class PropertyCreators extends Endpoint<Made> {}

    @TestFactory
    Iterable<DynamicTest> propertyCreators() {
        return on(PropertyCreators.class)
                .accepts("a setter before the creator's properties", "{'remark': '  abc  ', 'pages': 2, 'title': 't'}")
                .breaks("private fields", "{'title': '', 'pages': 0}", "/title", "/pages")
                .breaks("a renamed setter", "{'title': 't', 'pages': 1, 'remark': 'long'}", "/remark")
                .unreadable("a required property is absent", "{'title': 't'}", "/pages")
                .unreadable("a required property has the wrong type", "{'title': 't', 'pages': {}}", "/pages");
    }

    record Span(@Min(0) int from, int to) {
        Span {
            if (to < from) {
                throw new IllegalArgumentException("backwards");
            }
        }
    }

    record Label(@Size(max = 3) String text) {
        @JsonCreator
        static Label of(@JsonProperty("text") String text) {
            return new Label(text == null ? "-" : text.strip());
        }
    }

    record Logic(
            @Valid Span span,
            @Valid Label label,
            @JsonProperty(required = true) String key) {}

    @Path("creators/logic")
    static class CreatorLogic extends Endpoint<Logic> {}

    @TestFactory
    Iterable<DynamicTest> creatorsWithLogic() {
        return on(CreatorLogic.class)
                .accepts("a factory's result is judged", "{'key': 'k', 'label': {'text': '  ab  '}}")
                .accepts("a factory's default", "{'key': 'k', 'label': {}}")
                .accepts("null satisfies a required property", "{'key': null}")
                .breaks("a factory's result fails", "{'key': 'k', 'label': {'text': 'abcd'}}", "/label/text")
                .unreadable("a constructor throws", "{'key': 'k', 'span': {'from': 2, 'to': 1}}", "/span");
    }

    record Sku(@Size(min = 3, message = "short SKU") String text) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Sku {}
    }

    record Cents(long amount) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Cents of(BigDecimal units) {
            return new Cents(units.movePointRight(2).longValueExact());
        }
    }

    record Stops(List<@NotBlank String> names) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Stops {}
    }

    record Settings(Map<String, Object> all) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Settings {}
    }

    record Delegates(@Valid Sku sku, Cents price, @Valid Stops stops, Settings settings) {}

    @Path("creators/delegating")
    static class Delegating extends Endpoint<Delegates> {}

    @TestFactory
    Iterable<DynamicTest> delegatingCreators() {
        return on(Delegating.class)
                .accepts("text, number and list", "{'sku': 'ABC', 'price': 10.50, 'stops': ['a']}")
                .accepts("a map", "{'settings': {'all': 1, 'other': [2.5]}}")
                .accepts("they keep Jackson's coercion", "{'price': '10.50'}")
                .breaks("the scalar is the place", "{'sku': 'A'}", "/sku")
                .breaks("the element is the place", "{'stops': ['a', '']}", "/stops/1")
                .unreadable("the creator throws", "{'price': 0.001}", "/price")
                .unreadable("the wrong shape", "{'stops': {}}", "/stops");
    }

    @JsonDeserialize(builder = Built.Builder.class)
    static final class Built {
        @NotBlank
        private final String name;

        @Max(9)
        private final int floors;

        private final List<@Valid Label> labels;

        private Built(Builder builder) {
            name = builder.name;
            floors = builder.floors;
            labels = builder.labels;
        }

        @JsonPOJOBuilder(withPrefix = "having", buildMethodName = "finish")
        static final class Builder {
            private String name;
            private int floors = 1;
            private List<Label> labels = List.of();

            public Builder havingName(String value) {
                name = value;
                return this;
            }

            @JsonAlias("storeys")
            public Builder havingFloors(int value) {
                floors = value;
                return this;
            }

            public Builder havingLabels(List<Label> value) {
                labels = value;
                return this;
            }

            public Built finish() {
                return new Built(this);
            }
        }
    }

    @Path("builders")
    static class Builders extends Endpoint<Built> {}

    @TestFactory
    Iterable<DynamicTest> builders() {
        return on(Builders.class)
                .accepts("defaults", "{'name': 'a'}")
                .accepts("everything", "{'name': 'a', 'storeys': 3, 'labels': [{'text': 'x'}]}")
                .breaks(
                        "the built value",
                        "{'floors': 10, 'labels': [{'text': 'long'}]}",
                        "/name",
                        "/floors",
                        "/labels/0/text")
                .breaks("an alias of the builder", "{'name': 'a', 'storeys': 10}", "/storeys")
                .unreadable("unknown", "{'name': 'a', 'roof': 1}", "/roof")
                .unreadable("the wrong type", "{'name': []}", "/name");
    }

    static class Nullish {
        @JsonSetter(nulls = Nulls.SKIP)
        @NotNull
        public String kept = "default";

        @JsonSetter(nulls = Nulls.AS_EMPTY)
        @NotNull
        public List<String> emptied = List.of("x");

        @JsonSetter(nulls = Nulls.FAIL)
        public String never;

        @JsonSetter(contentNulls = Nulls.SKIP)
        public List<@Min(1) Integer> dense;

        @JsonSetter(contentNulls = Nulls.FAIL)
        public List<String> full;

        @JsonSetter(contentNulls = Nulls.AS_EMPTY)
        public Map<String, String> blanks;

        @NotNull
        public String plain = "default";

        public int primitive = 4;
    }

    @Path("nulls")
    static class NullHandling extends Endpoint<Nullish> {}

    @TestFactory
    Iterable<DynamicTest> nulls() {
        return on(NullHandling.class)
                .accepts("absent keeps the defaults", "{}")
                .accepts("skipped", "{'kept': null}")
                .accepts("as empty", "{'emptied': null, 'blanks': {'a': null}}")
                .accepts("skipped elements", "{'dense': [null, 1, null, 2]}")
                .accepts("for a primitive", "{'primitive': null}")
                .breaks("null replaces a default", "{'plain': null}", "/plain")
                .breaks("an index after skipped elements", "{'dense': [null, 1, 0]}", "/dense/2")
                .unreadable("refused", "{'never': null}", "/never")
                .unreadable("a refused element", "{'full': ['a', null]}", "/full/1");
    }

    static class Limits {
        @Min(1)
        public int low = 1;

        public int high = 10;
    }

    static class Merged {
        @JsonMerge
        @Valid
        public Limits limits = new Limits();

        @JsonMerge
        public List<@NotBlank String> tags = new ArrayList<>(List.of("base"));

        @JsonMerge
        public Map<String, @Min(1) Integer> quotas = new LinkedHashMap<>(Map.of("a", 1));

        private final List<@NotBlank String> notes = new ArrayList<>();

        Merged() {
            limits.high = 99;
        }

        public List<String> getNotes() {
            return notes;
        }
    }

    @Path("merge")
    static class Merging extends Endpoint<Merged> {}

    @TestFactory
    Iterable<DynamicTest> merging() {
        return on(Merging.class)
                .accepts("an object", "{'limits': {'low': 2}}")
                .accepts("a list and a map", "{'tags': ['x'], 'quotas': {'b': 2}}")
                .accepts("a getter as setter", "{'notes': ['x']}")
                .breaks(
                        "in an object and a map",
                        "{'limits': {'low': 0}, 'quotas': {'b': 0}}",
                        "/limits/low",
                        "/quotas/b")
                .breaks("the index is the document's", "{'tags': ['']}", "/tags/0")
                .unreadable("unknown in a merged object", "{'limits': {'mid': 2}}", "/limits/mid");
    }
}
