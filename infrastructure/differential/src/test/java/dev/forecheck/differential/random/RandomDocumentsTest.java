package dev.forecheck.differential.random;

import static dev.forecheck.differential.random.Forms.always;
import static dev.forecheck.differential.random.Forms.fixed;
import static dev.forecheck.differential.random.Forms.list;
import static dev.forecheck.differential.random.Forms.map;
import static dev.forecheck.differential.random.Forms.object;
import static dev.forecheck.differential.random.Forms.oneOf;
import static dev.forecheck.differential.random.Forms.optional;
import static dev.forecheck.differential.random.Forms.required;
import static dev.forecheck.differential.random.Forms.value;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import dev.forecheck.differential.Cases;
import dev.forecheck.differential.Chapter;
import dev.forecheck.differential.Endpoint;
import dev.forecheck.differential.Keeper;
import dev.forecheck.validation.Validated;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import org.hibernate.validator.constraints.Range;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Of every four documents, one is valid, one may break constraints, one may be unreadable, and one may be both. */
@QuarkusTest
class RandomDocumentsTest extends Chapter {
    private static final long SEED = Long.getLong("differential.seed", 1);
    private static final int DOCUMENTS = Integer.getInteger("differential.documents", 120);

    private static final Form NAME = value("'Ada'|'Zoë 中'|'${1+1}'", "''|'  '|null", "[]|{'a': 1}");
    private static final Form COUNT = value("1|7|99", "0|-3|100", "'many'|[]|true|3000000000");
    private static final Form MONEY = value("10.50|0.01|1E+3|7", "0|-1.10|0.001", "'much'|{}|false");

    enum Channel {
        WEB,
        @JsonProperty("by-phone")
        @JsonAlias("call")
        PHONE
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Order(
            @NotBlank String buyerName,

            @Past(message = "${validatedValue} is yet to come")
            LocalDate placedOn,

            @NotNull Channel channel,
            UUID traceId,
            @NotNull List<@Valid Line> orderLines,
            Map<String, @Positive @Digits(integer = 6, fraction = 2) BigDecimal> extraFees) {}

    record Line(
            @JsonAlias("article") @NotBlank(message = "name it, {courtesy}")
            String product,

            @Range(min = 1, max = 99, message = "{min} to {max}, not ${validatedValue}")
            int quantity,

            @JsonProperty("unit/price") @Positive @Digits(integer = 6, fraction = 2)
            BigDecimal price,

            Set<@Pattern(regexp = "tag.*", message = "${validatedValue} is no tag") String> tags) {}

    private static final Form LINE = object(
            required("product|article", NAME),
            required("quantity", COUNT),
            optional("unit/price", MONEY),
            optional("tags", list(value("'tag#'", "'#'", "[]|{}"))));

    private static final Form ORDER = object(
            required("buyer_name", NAME),
            optional("placed_on", value("'2020-02-29'|null", "'2999-01-01'", "'2021-02-29'|'soon'|true")),
            required("channel", value("'WEB'|'by-phone'|'call'", "null", "'fax'|{}")),
            optional("trace_id", value("'123e4567-e89b-12d3-a456-426614174000'", "", "'nope'|[]")),
            required("order_lines", list(LINE)),
            optional("extra_fees", map("post|a/b|~|0", MONEY)));

    @Path("random/orders")
    static class Orders extends Endpoint<Order> {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Van.class, name = "van"),
        @JsonSubTypes.Type(value = Bike.class, name = "bike")
    })
    abstract static class Vehicle {
        @NotBlank
        public String owner;
    }

    static class Van extends Vehicle {
        @JsonProperty("load_kg")
        @Min(value = 1, message = "{seats.few}")
        @Max(99)
        public Integer load;

        @JsonFormat(pattern = "dd.MM.yyyy")
        @Future
        public LocalDate inspection;
    }

    @JsonDeserialize(builder = Gear.Builder.class)
    static final class Gear {
        @Range(min = 1, max = 99)
        private final int teeth;

        private Gear(int teeth) {
            this.teeth = teeth;
        }

        static final class Builder {
            private int teeth;

            public Builder withTeeth(int value) {
                teeth = value;
                return this;
            }

            public Gear build() {
                return new Gear(teeth);
            }
        }
    }

    static class Bike extends Vehicle {
        public List<@Valid Gear> gears;
        public double[] pressures;
    }

    static class Fleet {
        public List<@Valid Vehicle> vehicles;
        public Map<Integer, List<@Valid Vehicle>> byBay;
        public Optional<@Valid Gear> spare;
        public Object notes;
    }

    private static final Form GEAR = object(required("teeth", COUNT));

    private static final Form VEHICLE = oneOf(
            object(
                    always("kind", fixed("'van'")),
                    required("owner", NAME),
                    optional("load_kg", COUNT),
                    optional("inspection", value("'01.02.2999'", "'01.02.2000'", "'2999-02-01'|{}"))),
            object(
                    always("kind", fixed("'bike'")),
                    required("owner", NAME),
                    optional("gears", list(GEAR)),
                    optional("pressures", list(value("2.5|1e-120|3", "", "'flat'|{}")))));

    private static final Form FLEET = object(
            optional("vehicles", list(VEHICLE)),
            optional("byBay", map("1|20|-3", list(VEHICLE))),
            optional("spare", GEAR),
            optional("notes", oneOf(fixed("10.50"), fixed("{'a': [1, 2.0, null]}"), fixed("'text'"))));

    @Path("random/fleets")
    static class Fleets extends Endpoint<Fleet> {}

    @Path("random/lines")
    static class Lines extends Keeper<List<Line>> {
        @POST
        @Validated
        public Uni<Map<String, Boolean>> post(List<Line> body) {
            return keep(body);
        }
    }

    @TestFactory
    Iterable<DynamicTest> orders() {
        return documents(on(Orders.class), ORDER);
    }

    @TestFactory
    Iterable<DynamicTest> fleets() {
        return documents(on(Fleets.class), FLEET);
    }

    @TestFactory
    Iterable<DynamicTest> lines() {
        return documents(on(Lines.class), list(LINE));
    }

    private static Cases documents(Cases cases, Form form) {
        Random random = new Random(SEED);
        for (int number = 0; number < DOCUMENTS; number++) {
            Draw draw = new Draw(random, number % 2 == 1 ? 0.2 : 0, number % 4 >= 2 ? 0.08 : 0);
            Form.Text text = form.write(draw, "");
            String name = "seed " + SEED + ", document " + number;
            if (!draw.unbound.isEmpty()) {
                cases.mixes(name, text.sent(), draw.unbound, text.repaired(), draw.broken);
            } else if (!draw.broken.isEmpty()) {
                cases.breaks(name, text.sent(), draw.broken.toArray(String[]::new));
            } else {
                cases.accepts(name, text.sent());
            }
        }
        return cases;
    }
}
