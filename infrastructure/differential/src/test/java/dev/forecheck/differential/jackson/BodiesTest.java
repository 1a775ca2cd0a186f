package dev.forecheck.differential.jackson;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.differential.Cases;
import dev.forecheck.differential.Chapter;
import dev.forecheck.differential.Endpoint;
import dev.forecheck.differential.Keeper;
import dev.forecheck.validation.Validated;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@QuarkusTest
class BodiesTest extends Chapter {
    private static final String MIXED =
            "{'a': 10.50, 'b': 1e-120, 'c': [1, 3000000000, 123456789012345678901234567890], 'd': {'e': null}, 'f': '7'}";

    record Line(
            @JsonProperty("line_no") @Min(value = 1, message = "lines start at {value}")
            int number) {}

    @Path("bodies/list")
    static class ListBody extends Keeper<List<Line>> {
        @POST
        @Validated
        public Uni<Map<String, Boolean>> post(List<Line> body) {
            return keep(body);
        }
    }

    @Path("bodies/array")
    static class ArrayBody extends Keeper<Line[]> {
        @POST
        @Validated
        public Uni<Map<String, Boolean>> post(@Valid Line[] body) {
            return keep(body);
        }
    }

    @TestFactory
    Iterable<DynamicTest> aList() {
        return lines(on(ListBody.class));
    }

    @TestFactory
    Iterable<DynamicTest> anArray() {
        return lines(on(ArrayBody.class));
    }

    private static Cases lines(Cases cases) {
        return cases.accepts("empty", "[]")
                .accepts("bound", "[{'line_no': 2}, {'line_no': 1}]")
                .breaks(
                        "equal elements",
                        "[{'line_no': 0}, {'line_no': 1}, {'line_no': 0}]",
                        "/0/line_no",
                        "/2/line_no")
                .unreadable("unknown", "[{'line_no': 1, 'x': 1}]", "/0/x")
                .unreadable("an element of the wrong type", "[{'line_no': 1}, true]", "/1")
                .unreadable("an object", "{}", "");
    }

    @Path("bodies/models")
    static class ModelMapBody extends Keeper<Map<String, Line>> {
        @POST
        @Validated
        public Uni<Map<String, Boolean>> post(Map<String, @Valid Line> body) {
            return keep(body);
        }
    }

    @TestFactory
    Iterable<DynamicTest> aMapOfModels() {
        return on(ModelMapBody.class)
                .accepts("bound", "{'a': {'line_no': 1}}")
                .breaks("judged", "{'a': {'line_no': 1}, 'b/c': {'line_no': 0}}", "/b~1c/line_no")
                .unreadable("the wrong type", "{'a': []}", "/a");
    }

    @Path("bodies/numbers")
    static class PrimitiveBody extends Keeper<long[]> {
        @POST
        @Validated
        public Uni<Map<String, Boolean>> post(long[] body) {
            return keep(body);
        }
    }

    @TestFactory
    Iterable<DynamicTest> aPrimitiveArray() {
        return on(PrimitiveBody.class)
                .accepts("bound", "[1, 9007199254740993]")
                .unreadable("an element", "[1, {}]", "/1");
    }

    @Path("bodies/tree")
    static class TreeBody extends Endpoint<JsonNode> {}

    @Path("bodies/object")
    static class ObjectBody extends Endpoint<Object> {}

    @Path("bodies/map")
    static class MapBody extends Keeper<Map<String, Object>> {
        @POST
        @Validated
        public Uni<Map<String, Boolean>> post(Map<String, Object> body) {
            return keep(body);
        }
    }

    @TestFactory
    Iterable<DynamicTest> aTree() {
        return on(TreeBody.class)
                .accepts("an object", MIXED)
                .accepts("an array", "[1, 'a', null]")
                .accepts("a number", "2.0");
    }

    @TestFactory
    Iterable<DynamicTest> anObject() {
        return on(ObjectBody.class).accepts("an object", MIXED).accepts("an array", "[1, 2.0, 'a']");
    }

    @TestFactory
    Iterable<DynamicTest> aMap() {
        return on(MapBody.class)
                .accepts("an object", MIXED)
                .accepts("empty", "{}")
                .unreadable("an array", "[]", "");
    }

    record Untyped(
            JsonNode tree,
            ObjectNode object,
            Object any,
            @Size(max = 5) Map<String, Object> map,
            List<Object> list) {}

    @Path("untyped")
    static class UntypedFields extends Endpoint<Untyped> {}

    @TestFactory
    Iterable<DynamicTest> untypedFields() {
        return on(UntypedFields.class)
                .accepts("a tree", "{'tree': " + MIXED + "}")
                .accepts("an Object", "{'any': " + MIXED + "}")
                .accepts("a map", "{'map': " + MIXED + "}")
                .accepts("a list", "{'list': [" + MIXED + ", 2.0]}")
                .accepts("null", "{'tree': null, 'any': null}")
                .breaks("a size", "{'map': {'a': 1, 'b': 1, 'c': 1, 'd': 1, 'e': 1, 'f': 1}}", "/map")
                .unreadable("an array for an object node", "{'object': []}", "/object");
    }
}
