package dev.forecheck.differential.jackson;

import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.forecheck.differential.Chapter;
import dev.forecheck.differential.Endpoint;
import dev.forecheck.differential.Keeper;
import dev.forecheck.validation.Validated;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@QuarkusTest
class StructureTest extends Chapter {
    static class Position {
        @Max(90)
        public int lat;
    }

    static class Address {
        @NotBlank(message = "no city")
        public String city;

        @JsonUnwrapped(prefix = "geo_")
        @Valid
        public Position position;
    }

    static class Parcel {
        @Min(1)
        public int weight = 1;

        @JsonUnwrapped
        @Valid
        public Address from;

        @JsonUnwrapped(prefix = "to_")
        @Valid
        public Address to;
    }

    @Path("unwrapped")
    static class Unwrapped extends Endpoint<Parcel> {}

    @TestFactory
    Iterable<DynamicTest> unwrapped() {
        return on(Unwrapped.class)
                .accepts(
                        "one type twice",
                        "{'city': 'Ulm', 'geo_lat': 48, 'to_city': 'Rom', 'to_geo_lat': 41, 'weight': 2}")
                .breaks("without a prefix", "{'city': '', 'to_city': 'Rom'}", "/city")
                .breaks("with a prefix", "{'city': 'Ulm', 'to_city': ''}", "/to_city")
                .breaks("absent", "{'weight': 0}", "/weight", "/city", "/to_city")
                .breaks(
                        "nested prefixes",
                        "{'city': 'a', 'to_city': 'b', 'geo_lat': 91, 'to_geo_lat': 91}",
                        "/geo_lat",
                        "/to_geo_lat")
                .unreadable("the wrong type", "{'city': 'a', 'to_city': 'b', 'to_geo_lat': []}", "/to_geo_lat");
    }

    record Extent(@Min(1) int width) {}

    record Crate(
            String id, @JsonUnwrapped(suffix = "_cm") @Valid Extent extent) {}

    @Path("unwrapped/records")
    static class UnwrappedRecords extends Keeper<List<Crate>> {
        @POST
        @Validated
        public Uni<Map<String, Boolean>> post(List<Crate> body) {
            return keep(body);
        }
    }

    @TestFactory
    Iterable<DynamicTest> unwrappedInARecord() {
        return on(UnwrappedRecords.class)
                .accepts("a suffix", "[{'width_cm': 2, 'id': 'a'}]")
                .breaks("in a list", "[{'width_cm': 2}, {'width_cm': 0}]", "/1/width_cm");
    }

    @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
    static class Member {
        public int id;

        @NotBlank
        public String name;

        public Member mentor;
    }

    static class Team {
        public List<@Valid Member> members;
        public Member lead;
    }

    @Path("ids/property")
    static class PropertyIds extends Endpoint<Team> {}

    @TestFactory
    Iterable<DynamicTest> objectIdsInAProperty() {
        return on(PropertyIds.class)
                .accepts("backward", "{'members': [{'id': 1, 'name': 'a'}], 'lead': 1}")
                .accepts("forward", "{'lead': 1, 'members': [{'id': 1, 'name': 'a'}]}")
                .accepts(
                        "a cycle",
                        "{'members': [{'id': 1, 'name': 'a', 'mentor': 2}, {'id': 2, 'name': 'b', 'mentor': 1}]}")
                .breaks("at the definition", "{'lead': 1, 'members': [{'id': 1, 'name': ''}]}", "/members/0/name")
                .unreadable("unresolved", "{'members': [], 'lead': 7}", "/lead");
    }

    @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
    static class Link {
        @Min(1)
        public int size;

        @Valid
        public Link next;
    }

    @Path("ids/sequence")
    static class SequenceIds extends Endpoint<Link> {}

    @TestFactory
    Iterable<DynamicTest> generatedObjectIds() {
        return on(SequenceIds.class)
                .accepts("a ring", "{'@id': 1, 'size': 1, 'next': {'@id': 2, 'size': 2, 'next': 1}}")
                .breaks(
                        "a ring is judged once",
                        "{'@id': 1, 'size': 0, 'next': {'@id': 2, 'size': 0, 'next': 1}}",
                        "/size",
                        "/next/size");
    }

    static class Folder {
        @NotBlank
        public String name;

        @JsonManagedReference
        public List<@Valid Sheet> sheets;
    }

    static class Sheet {
        @Min(1)
        public int number;

        @JsonBackReference
        @NotNull
        @Valid
        public Folder folder;
    }

    @Path("references")
    static class References extends Endpoint<Folder> {}

    @TestFactory
    Iterable<DynamicTest> managedReferences() {
        return on(References.class)
                .accepts("the parent is set", "{'name': 'a', 'sheets': [{'number': 1}, {'number': 2}]}")
                .breaks(
                        "each is judged once",
                        "{'name': '', 'sheets': [{'number': 1}, {'number': 0}]}",
                        "/name",
                        "/sheets/1/number")
                .unreadable(
                        "the wrong type in a child", "{'name': 'a', 'sheets': [{'number': {}}]}", "/sheets/0/number");
    }

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    @JsonPropertyOrder({"y", "x"})
    static class Point {
        @Min(value = 0, message = "x is negative")
        public int x;

        @Max(9)
        public int y;
    }

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Pair(@NotBlank String key, @Valid Extent value) {}

    record Shaped(
            List<@Valid Point> points,
            @Valid Pair pair,

            @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            List<@Size(min = 2) String> tags,

            @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            List<@Valid Extent> extents) {}

    @Path("shapes")
    static class Shapes extends Endpoint<Shaped> {}

    @TestFactory
    Iterable<DynamicTest> shapes() {
        return on(Shapes.class)
                .accepts("objects as arrays", "{'points': [[1, 2]], 'pair': ['k', {'width': 1}]}")
                .accepts("single values as arrays", "{'tags': 'ab', 'extents': {'width': 1}}")
                .breaks("by position", "{'points': [[1, 2], [1, -1], [10, 0]]}", "/points/1/1", "/points/2/0")
                .breaks("by position in a record", "{'pair': ['', {'width': 0}]}", "/pair/0", "/pair/1/width")
                .breaks(
                        "a single value has no index",
                        "{'tags': 'a', 'extents': {'width': 0}}",
                        "/tags",
                        "/extents/width")
                .breaks("a real array has", "{'tags': ['ab', 'a']}", "/tags/1")
                .unreadable("the wrong type at a position", "{'points': [[1, {}]]}", "/points/0/1")
                .unreadable("a single value where none is allowed", "{'points': 1}", "/points");
    }

    record Page<T>(@NotEmpty List<@Valid T> items, @Valid T first) {}

    static class Tagged<T> {
        @NotNull
        public T tag;
    }

    static class Dated extends Tagged<LocalDate> {}

    record Generic(
            @Valid Page<Crate> page,
            Page<Long> numbers,
            @Valid Dated dated,
            List<? extends Extent> bounded) {}

    @Path("generics")
    static class Generics extends Endpoint<Generic> {}

    @Path("generics/root")
    static class GenericRoot extends Keeper<Page<Extent>> {
        @POST
        @Validated
        public Uni<Map<String, Boolean>> post(Page<Extent> body) {
            return keep(body);
        }
    }

    @TestFactory
    Iterable<DynamicTest> generics() {
        return on(Generics.class)
                .accepts(
                        "arguments decide the type",
                        "{'numbers': {'items': [1], 'first': 2}, 'dated': {'tag': '2024-02-29'}}")
                .accepts("a wildcard", "{'bounded': [{'width': 1}]}")
                .breaks("names of the argument", "{'page': {'items': [{'width_cm': 0}]}}", "/page/items/0/width_cm")
                .breaks("inherited", "{'dated': {}}", "/dated/tag")
                .unreadable("the wrong type for the argument", "{'numbers': {'items': [1, 'x']}}", "/numbers/items/1");
    }

    @TestFactory
    Iterable<DynamicTest> aGenericBody() {
        return on(GenericRoot.class)
                .accepts("bound", "{'items': [{'width': 1}]}")
                .breaks("judged", "{'items': [], 'first': {'width': 0}}", "/items", "/first/width");
    }

    static class Optionals {
        public Optional<@Size(min = 2) String> text;
        public Optional<@Valid Extent> extent;
        public Optional<List<@Min(1) Integer>> numbers = Optional.empty();

        @Min(1)
        public OptionalInt count;

        public AtomicReference<String> reference;
    }

    @Path("optionals")
    static class OptionalValues extends Endpoint<Optionals> {}

    @TestFactory
    Iterable<DynamicTest> optionals() {
        return on(OptionalValues.class)
                .accepts("absent", "{}")
                .accepts("null", "{'text': null, 'extent': null, 'count': null}")
                .accepts(
                        "present",
                        "{'text': 'ab', 'extent': {'width': 1}, 'numbers': [1], 'count': 2, 'reference': 'r'}")
                .breaks(
                        "no step of their own",
                        "{'text': 'a', 'extent': {'width': 0}, 'numbers': [1, 0], 'count': 0}",
                        "/text",
                        "/extent/width",
                        "/numbers/1",
                        "/count")
                .unreadable("the wrong type", "{'text': []}", "/text")
                .unreadable("unknown inside", "{'extent': {'width': 1, 'x': 1}}", "/extent/x");
    }
}
