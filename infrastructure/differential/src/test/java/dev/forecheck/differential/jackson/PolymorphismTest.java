package dev.forecheck.differential.jackson;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.forecheck.differential.Chapter;
import dev.forecheck.differential.Endpoint;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@QuarkusTest
class PolymorphismTest extends Chapter {
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(
                value = Dog.class,
                names = {"dog", "hound"}),
        @JsonSubTypes.Type(Cat.class)
    })
    interface Pet {}

    record Dog(
            @JsonProperty("call_name") @NotBlank(message = "unnamed dog")
            String name) implements Pet {}

    @JsonTypeName("cat")
    record Cat(@Max(9) int lives) implements Pet {}

    record Home(@Valid Pet pet, List<@Valid Pet> others, Map<String, @Valid Pet> byRoom) {}

    @Path("types/property")
    static class ByProperty extends Endpoint<Home> {}

    @Path("types/root")
    static class AtTheRoot extends Endpoint<Pet> {}

    @TestFactory
    Iterable<DynamicTest> property() {
        return on(ByProperty.class)
                .accepts("id first", "{'pet': {'kind': 'dog', 'call_name': 'Rex'}}")
                .accepts("id last", "{'pet': {'lives': 3, 'kind': 'cat'}}")
                .accepts("a second id", "{'pet': {'kind': 'hound', 'call_name': 'Rex'}}")
                .breaks("absent in the subtype", "{'pet': {'kind': 'dog'}}", "/pet/call_name")
                .breaks(
                        "a mixed list",
                        "{'others': [{'lives': 10, 'kind': 'cat'}, {'kind': 'dog', 'call_name': ''}]}",
                        "/others/0/lives",
                        "/others/1/call_name")
                .breaks("a map", "{'byRoom': {'hall': {'kind': 'dog', 'call_name': ''}}}", "/byRoom/hall/call_name")
                .unreadable("the wrong type before the id", "{'pet': {'lives': [], 'kind': 'cat'}}", "/pet/lives")
                .unreadable(
                        "another subtype's property", "{'pet': {'kind': 'cat', 'call_name': 'x'}}", "/pet/call_name")
                .unreadable("an unknown id", "{'pet': {'kind': 'fish'}}", "/pet")
                .unreadable("no id", "{'pet': {'lives': 1}}", "/pet");
    }

    @TestFactory
    Iterable<DynamicTest> root() {
        return on(AtTheRoot.class)
                .accepts("bound", "{'lives': 3, 'kind': 'cat'}")
                .breaks("judged", "{'kind': 'dog', 'call_name': ' '}", "/call_name")
                .unreadable("an unknown id", "{'kind': 'fish'}", "");
    }

    record Wrapped(
            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT) @Valid
            Pet object,

            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY) @Valid
            Pet array,

            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
            List<@Valid Pet> list) {}

    @Path("types/wrappers")
    static class Wrappers extends Endpoint<Wrapped> {}

    @TestFactory
    Iterable<DynamicTest> wrappers() {
        return on(Wrappers.class)
                .accepts("an object", "{'object': {'dog': {'call_name': 'Rex'}}}")
                .accepts("an array", "{'array': ['cat', {'lives': 2}]}")
                .breaks("in an object", "{'object': {'cat': {'lives': 10}}}", "/object/cat/lives")
                .breaks("absent in an object", "{'object': {'hound': {}}}", "/object/hound/call_name")
                .breaks("in an array", "{'array': ['cat', {'lives': 10}]}", "/array/1/lives")
                .breaks("in a list", "{'list': [{'cat': {'lives': 1}}, {'cat': {'lives': 10}}]}", "/list/1/cat/lives")
                .unreadable("the wrong type in an object", "{'object': {'cat': {'lives': {}}}}", "/object/cat/lives")
                .unreadable("unknown in an array", "{'array': ['cat', {'tail': 1}]}", "/array/1/tail")
                .unreadable("an unknown id", "{'object': {'fish': {}}}", "/object");
    }

    static class Kennel {
        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXTERNAL_PROPERTY, property = "species")
        @Valid
        public Pet pet;

        @Min(1)
        public int number = 1;
    }

    record Basket(
            String species,

            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXTERNAL_PROPERTY, property = "species")
            @Valid
            Pet pet) {}

    record Externals(@Valid Kennel kennel, @Valid Basket basket) {}

    @Path("types/external")
    static class ExternalIds extends Endpoint<Externals> {}

    @TestFactory
    Iterable<DynamicTest> externalIds() {
        return on(ExternalIds.class)
                .accepts("id first", "{'kennel': {'species': 'cat', 'pet': {'lives': 2}}}")
                .accepts("id last", "{'kennel': {'pet': {'call_name': 'Rex'}, 'number': 2, 'species': 'dog'}}")
                .accepts("in a record", "{'basket': {'pet': {'lives': 2}, 'species': 'cat'}}")
                .breaks(
                        "inside and beside",
                        "{'kennel': {'pet': {'lives': 10}, 'species': 'cat', 'number': 0}}",
                        "/kennel/pet/lives",
                        "/kennel/number")
                .breaks(
                        "a renamed property",
                        "{'basket': {'species': 'dog', 'pet': {'call_name': ''}}}",
                        "/basket/pet/call_name")
                .unreadable(
                        "the wrong type", "{'kennel': {'pet': {'lives': []}, 'species': 'cat'}}", "/kennel/pet/lives");
    }

    @JsonTypeInfo(
            use = JsonTypeInfo.Id.NAME,
            include = JsonTypeInfo.As.EXISTING_PROPERTY,
            property = "method",
            visible = true,
            defaultImpl = Cash.class)
    @JsonSubTypes(@JsonSubTypes.Type(value = Card.class, name = "card"))
    abstract static class Payment {
        @Size(max = 6)
        public String method;

        @Positive
        public BigDecimal amount;
    }

    static class Card extends Payment {
        @NotNull
        public String holder;
    }

    static class Cash extends Payment {
        @Min(1)
        public int till = 1;
    }

    @Path("types/existing")
    static class ExistingProperty extends Endpoint<Payment> {}

    @TestFactory
    Iterable<DynamicTest> existingPropertyAndDefault() {
        return on(ExistingProperty.class)
                .accepts("the id is visible", "{'amount': 10.50, 'method': 'card', 'holder': 'Ada'}")
                .accepts("no id", "{'till': 2}")
                .accepts("an unknown id", "{'method': 'coins', 'till': 2}")
                .breaks("base and subtype", "{'method': 'card', 'amount': 0}", "/amount", "/holder")
                .breaks("the id and the default type", "{'method': 'sea shells', 'till': 0}", "/method", "/till")
                .unreadable("unknown to the default type", "{'holder': 'Ada'}", "/holder");
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
    @JsonSubTypes({@JsonSubTypes.Type(Circle.class), @JsonSubTypes.Type(Oblong.class)})
    sealed interface Figure {}

    record Circle(@Positive double radius, String colour) implements Figure {}

    record Oblong(@Positive int width, @Positive int height, String colour) implements Figure {}

    record Drawing(List<@Valid Figure> figures) {}

    @Path("types/deduction")
    static class Deduction extends Endpoint<Drawing> {}

    @TestFactory
    Iterable<DynamicTest> deduction() {
        return on(Deduction.class)
                .accepts("both", "{'figures': [{'colour': 'red', 'radius': 1.5}, {'width': 1, 'height': 2}]}")
                .breaks(
                        "judged",
                        "{'figures': [{'radius': 0}, {'width': 1}]}",
                        "/figures/0/radius",
                        "/figures/1/height")
                .unreadable("ambiguous", "{'figures': [{'colour': 'red'}]}", "/figures/0")
                .unreadable("the wrong type", "{'figures': [{'radius': []}]}", "/figures/0/radius");
    }

    interface Named {}

    record Person(@JsonProperty("full_name") @NotBlank String name) implements Named {}

    record Refined(
            @JsonDeserialize(as = Person.class) @Valid Named one,
            @JsonDeserialize(contentAs = Person.class) List<@Valid Object> many) {}

    @Path("types/refined")
    static class Refinement extends Endpoint<Refined> {}

    @TestFactory
    Iterable<DynamicTest> refinedTypes() {
        return on(Refinement.class)
                .accepts("bound", "{'one': {'full_name': 'a'}, 'many': [{'full_name': 'b'}]}")
                .breaks("judged", "{'one': {}, 'many': [{'full_name': ''}]}", "/one/full_name", "/many/0/full_name")
                .unreadable("unknown", "{'many': [{'full_name': 'b', 'x': 1}]}", "/many/0/x");
    }
}
