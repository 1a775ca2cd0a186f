package dev.forecheck.differential.jackson;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.InjectableValues;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.util.StdConverter;
import dev.forecheck.differential.Chapter;
import dev.forecheck.differential.Endpoint;
import io.quarkus.jackson.ObjectMapperCustomizer;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.UUID;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@QuarkusTest
class ExtensionsTest extends Chapter {
    static class Commas extends JsonDeserializer<List<String>> {
        @Override
        public List<String> deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return List.of(parser.getText().split(",", -1));
        }
    }

    static class YesNo extends JsonDeserializer<Boolean> {
        @Override
        public Boolean deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return switch (parser.getText()) {
                case "yes", "1" -> true;
                case "no", "0" -> false;
                default -> throw context.weirdStringException(parser.getText(), Boolean.class, "neither yes nor no");
            };
        }

        @Override
        public Boolean getNullValue(DeserializationContext context) {
            return false;
        }
    }

    static class Literal extends JsonDeserializer<String> {
        @Override
        public String deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return parser.getText();
        }
    }

    @JsonDeserialize(using = AreaReader.class)
    record Area(int squares) {}

    static class AreaReader extends JsonDeserializer<Area> {
        @Override
        public Area deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            JsonNode tree = parser.getCodec().readTree(parser);
            return new Area(tree.path("w").asInt() * tree.path("h").asInt());
        }
    }

    record Custom(
            @JsonDeserialize(using = Commas.class) @Size(max = 3)
            List<@NotBlank String> tags,

            @JsonDeserialize(using = YesNo.class) Boolean agreed,
            @JsonDeserialize(contentUsing = YesNo.class) List<@AssertTrue Boolean> votes,
            @JsonDeserialize(using = Literal.class) String literal,
            Area area) {}

    @Path("deserializers")
    static class Deserializers extends Endpoint<Custom> {}

    @TestFactory
    Iterable<DynamicTest> deserializers() {
        return on(Deserializers.class)
                .accepts("text for a list", "{'tags': 'a,b'}")
                .accepts("text and numbers for truth values", "{'agreed': 'yes', 'votes': [1, 'yes']}")
                .accepts("its own null", "{'agreed': null}")
                .accepts("a number as it was written", "{'literal': 1.50e2}")
                .accepts("members that are no properties", "{'area': {'w': 2, 'h': 3, 'x': 0}}")
                .breaks("the result is judged", "{'tags': 'a,b,c,d', 'votes': ['yes', 'no']}", "/tags", "/votes/1")
                .breaks("an element that the document lacks", "{'tags': 'a,'}", "/tags")
                .unreadable("it refuses", "{'agreed': 'maybe'}", "/agreed")
                .unreadable("it refuses an element", "{'votes': ['yes', 'maybe']}", "/votes/1");
    }

    static class Trim extends StdConverter<String, String> {
        @Override
        public String convert(String text) {
            return text.strip();
        }
    }

    static class Hex extends StdConverter<String, Integer> {
        @Override
        public Integer convert(String text) {
            return Integer.valueOf(text, 16);
        }
    }

    record Sides(int w, int h) {}

    static class ToSquares extends StdConverter<Sides, Long> {
        @Override
        public Long convert(Sides sides) {
            return (long) sides.w() * sides.h();
        }
    }

    record Converted(
            @JsonDeserialize(converter = Trim.class) @Size(min = 2, max = 3)
            String code,

            @JsonDeserialize(contentConverter = Hex.class) List<@Max(255) Integer> colours,

            @JsonDeserialize(converter = ToSquares.class) @Positive
            Long squares,

            @JsonFormat(shape = JsonFormat.Shape.STRING) @Min(1)
            Long id) {}

    @Path("converters")
    static class Converters extends Endpoint<Converted> {}

    @TestFactory
    Iterable<DynamicTest> converters() {
        return on(Converters.class)
                .accepts("converted", "{'code': '  ab  ', 'colours': ['ff'], 'squares': {'w': 2, 'h': 3}}")
                .accepts("they keep Jackson's coercion", "{'code': 123}")
                .accepts("a number in the shape of text", "{'id': '9007199254740993'}")
                .breaks(
                        "the result is judged",
                        "{'code': ' a ', 'colours': ['100'], 'squares': {'w': 0, 'h': 3}, 'id': '0'}",
                        "/code",
                        "/colours/0",
                        "/squares",
                        "/id")
                .unreadable("it throws", "{'colours': ['ff', 'zz']}", "/colours/1")
                .unreadable("unknown in its input", "{'squares': {'w': 2, 'h': 3, 'd': 4}}", "/squares/d");
    }

    static class Upper extends KeyDeserializer {
        @Override
        public Object deserializeKey(String key, DeserializationContext context) {
            return key.toUpperCase(Locale.ROOT);
        }
    }

    record Shelf(String name) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Shelf {}
    }

    record Keyed(
            Map<Integer, @NotBlank String> byNumber,
            Map<LocalDate, @Min(1) Integer> byDay,
            Map<UUID, @Min(1) Integer> byId,
            Map<Shelf, @Min(1) Integer> byShelf,
            @JsonDeserialize(keyUsing = Upper.class) Map<@Size(max = 3) String, @Min(1) Integer> byCode,
            SortedMap<String, @Min(1) Integer> sorted) {}

    @Path("keys")
    static class Keys extends Endpoint<Keyed> {}

    @TestFactory
    Iterable<DynamicTest> mapKeys() {
        return on(Keys.class)
                .accepts("stock keys", "{'byNumber': {'7': 'a'}, 'byDay': {'2020-01-02': 1}}")
                .accepts("keys of our own", "{'byShelf': {'top': 1}, 'byCode': {'eur': 1}}")
                .breaks("a number as sent", "{'byNumber': {'007': ''}}", "/byNumber/007")
                .breaks("a date", "{'byDay': {'2020-01-02': 0}}", "/byDay/2020-01-02")
                .breaks(
                        "a UUID as sent",
                        "{'byId': {'123E4567-E89B-12D3-A456-426614174000': 0}}",
                        "/byId/123E4567-E89B-12D3-A456-426614174000")
                .breaks("a key from a creator", "{'byShelf': {'low': 1, 'top': 0}}", "/byShelf/top")
                .breaks("a key deserializer", "{'byCode': {'eur': 0, 'euro': 1}}", "/byCode/eur", "/byCode/euro")
                .breaks("a sorted map", "{'sorted': {'z': 0, 'a': 1}}", "/sorted/z")
                .unreadable("no number", "{'byNumber': {'x': 'a'}}", "/byNumber/x")
                .unreadable("no date", "{'byDay': {'2020-13-01': 1}}", "/byDay/2020-13-01");
    }

    static class Foreign {
        @NotBlank
        public String label;

        public String internal = "kept";
    }

    abstract static class ForeignMixIn {
        @JsonProperty("display_name")
        @JsonAlias("dn")
        public String label;

        @JsonIgnore
        public String internal;
    }

    record Grams(int amount) {}

    static class GramsReader extends JsonDeserializer<Grams> {
        @Override
        public Grams deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            if (!parser.getText().matches("\\d{1,6}kg")) {
                return context.reportInputMismatch(Grams.class, "no weight");
            }
            return new Grams(1000 * Integer.parseInt(parser.getText().replace("kg", "")));
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    interface Plugin {}

    record Mailer(@Email String sender) implements Plugin {}

    interface Contact {}

    record Phone(@Size(min = 3) String number) implements Contact {}

    @Singleton
    static class Customizer implements ObjectMapperCustomizer {
        @Override
        public void customize(ObjectMapper mapper) {
            mapper.addMixIn(Foreign.class, ForeignMixIn.class);
            mapper.registerModule(new SimpleModule("extensions")
                    .addDeserializer(Grams.class, new GramsReader())
                    .addAbstractTypeMapping(Contact.class, Phone.class)
                    .registerSubtypes(new NamedType(Mailer.class, "mailer")));
            mapper.configOverride(MonthDay.class).setFormat(JsonFormat.Value.forPattern("dd.MM."));
            mapper.setInjectableValues(new InjectableValues.Std().addValue("tenant", "north"));
        }
    }

    static class Customized {
        @Valid
        public Foreign foreign;

        public List<Grams> weights;

        @Valid
        public Plugin plugin;

        @Valid
        public Contact contact;

        public MonthDay birthday;

        @JacksonInject("tenant")
        @NotNull
        public String tenant;
    }

    @Path("customized")
    static class Customizations extends Endpoint<Customized> {}

    @TestFactory
    Iterable<DynamicTest> theApplicationsMapper() {
        return on(Customizations.class)
                .accepts("an injected value", "{}")
                .accepts("a mix-in", "{'foreign': {'display_name': 'a', 'internal': 'changed'}}")
                .accepts("a module's deserializer", "{'weights': ['2kg']}")
                .accepts(
                        "a module's types",
                        "{'plugin': {'type': 'mailer', 'sender': 'a@b.example'}, 'contact': {'number': '110'}}")
                .accepts("an overridden format", "{'birthday': '24.12.'}")
                .breaks("a mix-in's name", "{'foreign': {}}", "/foreign/display_name")
                .breaks("a mix-in's alias", "{'foreign': {'dn': ''}}", "/foreign/dn")
                .breaks(
                        "in a module's types",
                        "{'plugin': {'type': 'mailer', 'sender': 'a'}, 'contact': {'number': '1'}}",
                        "/plugin/sender",
                        "/contact/number")
                .unreadable("the module refuses", "{'weights': ['2kg', 'heavy']}", "/weights/1");
    }
}
