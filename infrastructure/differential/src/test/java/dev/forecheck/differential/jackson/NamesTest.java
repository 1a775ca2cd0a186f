package dev.forecheck.differential.jackson;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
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
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@QuarkusTest
class NamesTest extends Chapter {
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Snake(
            @NotBlank String firstName,
            @Valid Kebab homeTown,
            @JsonProperty("a/b~c") @Min(1) Integer odd) {}

    @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
    static class Kebab {
        @Size(min = 4, message = "short code")
        public String postCode;
    }

    @Path("naming")
    static class Naming extends Endpoint<Snake> {}

    @TestFactory
    Iterable<DynamicTest> namingStrategies() {
        return on(Naming.class)
                .accepts("two strategies", "{'first_name': 'Ada', 'home_town': {'post-code': '1234'}, 'a/b~c': 1}")
                .breaks("absent", "{}", "/first_name")
                .breaks(
                        "nested",
                        "{'first_name': '', 'home_town': {'post-code': '1'}}",
                        "/first_name",
                        "/home_town/post-code")
                .breaks("a name that needs escapes", "{'first_name': 'Ada', 'a/b~c': 0}", "/a~1b~0c")
                .unreadable("the Java name", "{'first_name': 'Ada', 'homeTown': {}}", "/homeTown");
    }

    record Swapped(
            @JsonProperty("right") @Min(value = 1, message = "left")
            int left,

            @JsonProperty("centre") int right) {}

    @Path("swapped")
    static class Swaps extends Endpoint<Swapped> {}

    @TestFactory
    Iterable<DynamicTest> aJsonNameThatIsAnotherJavaName() {
        return on(Swaps.class)
                .accepts("bound", "{'right': 1, 'centre': 2}")
                .breaks("judged", "{'right': 0, 'centre': 2}", "/right");
    }

    static class Aliased {
        @JsonAlias({"zip", "plz"})
        @NotNull
        @Size(min = 4)
        public String code;

        @JsonAlias("kids")
        public List<@Valid Child> children;
    }

    record Child(@JsonAlias("years") @Min(0) int age) {}

    @Path("aliases")
    static class Aliases extends Endpoint<Aliased> {}

    @TestFactory
    Iterable<DynamicTest> aliases() {
        return on(Aliases.class)
                .accepts("by alias", "{'plz': '1234', 'kids': [{'years': 3}]}")
                .accepts("the later of name and alias wins", "{'code': '1', 'zip': '1234'}")
                .breaks("at the alias", "{'zip': '1'}", "/zip")
                .breaks("at the one that won", "{'code': '1234', 'zip': '1'}", "/zip")
                .breaks("absent", "{}", "/code")
                .breaks(
                        "each element its own way",
                        "{'code': '1234', 'kids': [{'age': -1}, {'years': -1}]}",
                        "/kids/0/age",
                        "/kids/1/years")
                .unreadable("wrong type at the alias", "{'zip': []}", "/zip");
    }

    record Loose(
            @JsonFormat(with = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES) @Valid
            Town town,

            @Valid Town strict) {}

    static class Town {
        @Size(min = 2)
        public String townName;
    }

    @JsonFormat(with = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
    record LooseType(@NotBlank String userName) {}

    @Path("case/property")
    static class LooseProperties extends Endpoint<Loose> {}

    @Path("case/type")
    static class LooseTypes extends Endpoint<LooseType> {}

    @TestFactory
    Iterable<DynamicTest> caseInsensitiveOnAProperty() {
        return on(LooseProperties.class)
                .accepts("bound", "{'town': {'TOWNNAME': 'Ulm'}}")
                .breaks("as sent", "{'town': {'TownName': 'U'}}", "/town/TownName")
                .unreadable("not on its sibling", "{'strict': {'TOWNNAME': 'Ulm'}}", "/strict/TOWNNAME");
    }

    @TestFactory
    Iterable<DynamicTest> caseInsensitiveOnAType() {
        return on(LooseTypes.class)
                .accepts("bound", "{'USERNAME': 'ada'}")
                .breaks("as sent", "{'username': ' '}", "/username")
                .breaks("absent", "{}", "/userName");
    }

    @JsonIgnoreProperties(
            value = {"legacy", "total"},
            allowGetters = true)
    static class Guarded {
        @JsonIgnore
        public String role = "guest";

        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        public long id = 5;

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        @Size(min = 4)
        public String pin;

        @JsonIgnoreProperties("townName")
        public Town birthplace;

        @JsonIncludeProperties("age")
        public Pupil pupil;

        public Secret secret;

        public int getTotal() {
            return 3;
        }
    }

    static class Pupil {
        public int age;
        public int grade = 1;
    }

    @JsonIgnoreType
    record Secret(String word) {}

    @Path("ignored")
    static class Ignored extends Endpoint<Guarded> {}

    @TestFactory
    Iterable<DynamicTest> ignoredProperties() {
        return on(Ignored.class)
                .accepts("@JsonIgnore", "{'role': 'admin'}")
                .accepts("read-only", "{'id': 9}")
                .accepts("read-only, of the wrong type", "{'id': {'a': []}}")
                .accepts("listed on the class", "{'legacy': [1], 'total': 8}")
                .accepts("listed on the property", "{'birthplace': {'townName': 'Ulm'}}")
                .accepts("not included", "{'pupil': {'age': 7, 'grade': 9}}")
                .accepts("an ignored type", "{'secret': {'word': 'x'}}")
                .accepts("write-only", "{'pin': '1234'}")
                .breaks("write-only is judged", "{'pin': '1'}", "/pin")
                .unreadable("another name", "{'other': 1}", "/other");
    }

    @JsonIgnoreProperties(ignoreUnknown = true)
    record Tolerant(
            @Min(1) Integer size,
            Pupil strict,
            @JsonIgnoreProperties(ignoreUnknown = true) Pupil loose) {}

    @Path("tolerant")
    static class Tolerance extends Endpoint<Tolerant> {}

    @TestFactory
    Iterable<DynamicTest> ignoreUnknown() {
        return on(Tolerance.class)
                .accepts("on the type", "{'x': {'y': [1]}, 'size': 1}")
                .accepts("on the property", "{'loose': {'x': 1, 'age': 2}}")
                .breaks("constraints remain", "{'x': 1, 'size': 0}", "/size")
                .unreadable("not passed down", "{'strict': {'x': 1}}", "/strict/x");
    }

    static class Open {
        @NotNull
        public String name;

        private final Map<String, @Min(1) Integer> counts = new LinkedHashMap<>();

        @JsonAnySetter
        void count(String key, Integer value) {
            counts.put(key, value);
        }
    }

    static class OpenField {
        @JsonAnySetter
        public Map<String, Object> rest = new LinkedHashMap<>();
    }

    record OpenRecord(int id, @JsonAnySetter Map<String, Object> rest) {}

    record Opens(@Valid Open method, OpenField field, OpenRecord creator) {}

    @Path("any")
    static class AnySetters extends Endpoint<Opens> {}

    @TestFactory
    Iterable<DynamicTest> anySetters() {
        return on(AnySetters.class)
                .accepts("a method", "{'method': {'name': 'a', 'x': 1, 'y': 2}}")
                .accepts("a field", "{'field': {'x': 1.50, 'y': [true, null], 'z': {'k': 'v'}}}")
                .accepts("a creator parameter", "{'creator': {'x': 'y', 'id': 4}}")
                .breaks("a declared property", "{'method': {'x': 1}}", "/method/name")
                .breaks("a gathered member", "{'method': {'name': 'a', 'x': 0}}", "/method/x")
                .unreadable("a gathered member of the wrong type", "{'method': {'name': 'a', 'x': []}}", "/method/x");
    }

    interface Everyone {}

    interface Staff extends Everyone {}

    static class Account {
        @JsonView(Everyone.class)
        @NotBlank
        public String name;

        @JsonView(Staff.class)
        @Max(5)
        public int level;

        public String note;

        @JsonView(Everyone.class)
        public List<Grant> grants;
    }

    record Grant(
            @JsonView(Everyone.class) String area,
            @JsonView(Staff.class) Boolean approved) {}

    @Path("views/everyone")
    static class PublicView extends Keeper<Account> {
        @POST
        @Validated
        public Uni<Map<String, Boolean>> post(@JsonView(Everyone.class) Account body) {
            return keep(body);
        }
    }

    @Path("views/staff")
    static class StaffView extends Keeper<Account> {
        @POST
        @Validated
        public Uni<Map<String, Boolean>> post(@JsonView(Staff.class) Account body) {
            return keep(body);
        }
    }

    @TestFactory
    Iterable<DynamicTest> aNarrowView() {
        return on(PublicView.class)
                .accepts("another view's field is not bound", "{'name': 'a', 'level': 3, 'note': 'n'}")
                .accepts("nor judged", "{'name': 'a', 'level': 9}")
                .accepts("nor read", "{'name': 'a', 'level': []}")
                .accepts("in a nested record", "{'name': 'a', 'grants': [{'area': 'x', 'approved': true}]}")
                .breaks("its own field", "{'name': ''}", "/name");
    }

    @TestFactory
    Iterable<DynamicTest> aViewThatInherits() {
        return on(StaffView.class)
                .accepts("both are bound", "{'name': 'a', 'level': 3, 'grants': [{'area': 'x', 'approved': true}]}")
                .breaks("both are judged", "{'name': '', 'level': 9}", "/name", "/level");
    }
}
