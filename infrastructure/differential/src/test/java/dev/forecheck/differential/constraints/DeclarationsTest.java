package dev.forecheck.differential.constraints;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.forecheck.differential.Chapter;
import dev.forecheck.differential.Endpoint;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import org.hibernate.validator.constraints.CreditCardNumber;
import org.hibernate.validator.constraints.EAN;
import org.hibernate.validator.constraints.ISBN;
import org.hibernate.validator.constraints.Length;
import org.hibernate.validator.constraints.LuhnCheck;
import org.hibernate.validator.constraints.Normalized;
import org.hibernate.validator.constraints.Range;
import org.hibernate.validator.constraints.URL;
import org.hibernate.validator.constraints.UniqueElements;
import org.hibernate.validator.constraints.time.DurationMax;
import org.hibernate.validator.constraints.time.DurationMin;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@QuarkusTest
class DeclarationsTest extends Chapter {
    record Standard(
            @Null String none,
            @AssertTrue Boolean yes,
            @AssertFalse Boolean no,
            @DecimalMin(value = "0.5", inclusive = false) BigDecimal share,
            @DecimalMax("9.5") String numeral,
            @NegativeOrZero Long debt,
            @PastOrPresent Instant seen,
            @FutureOrPresent YearMonth until,
            @Email String mail,

            @Pattern(regexp = "[a-z]+", flags = Pattern.Flag.CASE_INSENSITIVE)
            String word) {}

    @Path("standard")
    static class Standards extends Endpoint<Standard> {}

    @TestFactory
    Iterable<DynamicTest> standardConstraints() {
        return on(Standards.class)
                .accepts("null passes them all", "{}")
                .accepts(
                        "truth and numbers",
                        "{'none': null, 'yes': true, 'no': false, 'share': 0.51, 'numeral': '9.5', 'debt': 0}")
                .accepts(
                        "times and text",
                        "{'seen': '2000-01-01T00:00:00Z', 'until': '2999-01', 'mail': '', 'word': 'aB'}")
                .breaks("bad truth", "{'none': '', 'yes': false, 'no': true}", "/none", "/yes", "/no")
                .breaks("bad numbers", "{'share': 0.50, 'numeral': 'ten', 'debt': 1}", "/share", "/numeral", "/debt")
                .breaks("bad times", "{'seen': '2999-01-01T00:00:00Z', 'until': '2000-01'}", "/seen", "/until")
                .breaks("bad text", "{'mail': 'a@', 'word': 'a1'}", "/mail", "/word");
    }

    record Extras(
            @Length(min = 2, max = 3) String code,
            @Range(min = 1, max = 5) Integer stars,
            @URL(protocol = "https") String link,
            @ISBN String isbn,
            @EAN String ean,
            @LuhnCheck String luhn,
            @CreditCardNumber String card,
            @UniqueElements List<String> tags,
            @Normalized String text,
            @org.hibernate.validator.constraints.UUID String id,

            @DurationMin(minutes = 1) @DurationMax(hours = 1)
            Duration pause) {}

    @Path("extras")
    static class HibernatesOwn extends Endpoint<Extras> {}

    @TestFactory
    Iterable<DynamicTest> hibernatesOwnConstraints() {
        return on(HibernatesOwn.class)
                .accepts("bounds", "{'code': 'ab', 'stars': 5, 'pause': 'PT1H', 'tags': ['a', 'b']}")
                .accepts(
                        "check digits",
                        "{'isbn': '9780306406157', 'ean': '4006381333931', 'luhn': '18', 'card': '4111111111111111'}")
                .accepts(
                        "formats",
                        "{'link': 'https://a.example', 'text': '\\u00e4', 'id': '123e4567-e89b-12d3-a456-426614174000'}")
                .breaks(
                        "bad bounds",
                        "{'code': 'a', 'stars': 6, 'pause': 'PT1S', 'tags': ['a', 'a']}",
                        "/code",
                        "/stars",
                        "/pause",
                        "/tags")
                .breaks(
                        "bad check digits",
                        "{'isbn': '9780306406158', 'ean': '4006381333932', 'luhn': '19', 'card': '4111111111111112'}",
                        "/isbn",
                        "/ean",
                        "/luhn",
                        "/card")
                .breaks(
                        "bad formats",
                        "{'link': 'ftp://a.example', 'text': 'a\\u0308', 'id': '1'}",
                        "/link",
                        "/text",
                        "/id");
    }

    static class Getters {
        @JsonProperty
        private String nick;

        @JsonProperty
        @Size(max = 4, message = "the field is too long")
        private String code;

        @JsonProperty
        private Room room;

        public int from;
        public int to;

        @NotNull
        @Size(min = 2, max = 3)
        public String getNick() {
            return nick == null ? "n/a" : nick.strip();
        }

        @Size(min = 2, message = "the getter is too short")
        public String getCode() {
            return code == null ? null : code.strip();
        }

        @Valid
        public Room getRoom() {
            return room == null ? null : new Room(room.beds() - 1);
        }

        @AssertTrue(message = "from lies after to")
        boolean isOrdered() {
            return from <= to;
        }
    }

    record Room(@Min(1) int beds) {}

    @Path("getters")
    static class GetterConstraints extends Endpoint<Getters> {}

    @TestFactory
    Iterable<DynamicTest> getters() {
        return on(GetterConstraints.class)
                .accepts("the getter has a default", "{}")
                .accepts("only the field would fail", "{'nick': '  ab  '}")
                .breaks("only the getter fails", "{'nick': ' a '}", "/nick")
                .breaks("each judges its own value", "{'code': '  a  '}", "/code")
                .breaks("cascading takes the getter's value", "{'room': {'beds': 1}}", "/room/beds")
                .breaks("a getter without a field", "{'from': 2, 'to': 1}", "/ordered");
    }

    interface Titled {
        @NotBlank(message = "the interface wants a title")
        String getTitle();
    }

    abstract static class Work implements Titled {
        @JsonProperty("year_made")
        @Min(1000)
        private int year = 2000;

        @Override
        @Size(min = 2, message = "the base wants two letters")
        public abstract String getTitle();
    }

    static class Novel extends Work {
        @JsonProperty
        private String title;

        @Override
        @Pattern(regexp = "[A-Z].*", message = "the subtype wants a capital")
        public String getTitle() {
            return title;
        }
    }

    @Path("inheritance")
    static class Inheritance extends Endpoint<Novel> {}

    @TestFactory
    Iterable<DynamicTest> inheritance() {
        return on(Inheritance.class)
                .accepts("valid", "{'title': 'Emma', 'year_made': 1815}")
                .breaks("from the interface", "{}", "/title")
                .breaks("from all three", "{'title': ''}", "/title")
                .breaks("a private field of the base", "{'title': 'Emma', 'year_made': 1}", "/year_made");
    }

    record Floor(@Valid @NotNull Room room, @Valid Floor above, Room unchecked) {}

    @Path("cascading")
    static class Cascading extends Endpoint<Floor> {}

    @TestFactory
    Iterable<DynamicTest> cascading() {
        return on(Cascading.class)
                .accepts("not without @Valid", "{'room': {'beds': 1}, 'unchecked': {'beds': 0}}")
                .breaks("null is not entered", "{'room': null}", "/room")
                .breaks("an absent primitive", "{'room': {}}", "/room/beds")
                .breaks(
                        "a recursive type",
                        "{'room': {'beds': 0}, 'above': {'room': {'beds': 0}, 'above': {}}}",
                        "/room/beds",
                        "/above/room/beds",
                        "/above/above/room");
    }

    record Repeated(
            @Pattern(regexp = ".*\\d.*", message = "needs a digit")
            @Pattern(regexp = ".*[A-Z].*", message = "needs a capital")
            String word,

            @Size.List({@Size(min = 2, message = "too few"), @Size(max = 3, message = "too many")})
            List<Integer> picks) {}

    @Path("repeated")
    static class Repetition extends Endpoint<Repeated> {}

    @TestFactory
    Iterable<DynamicTest> repeatedConstraints() {
        return on(Repetition.class)
                .accepts("valid", "{'word': 'A1', 'picks': [1, 2]}")
                .breaks("one of each", "{'word': 'A', 'picks': [1, 2, 3, 4]}", "/word", "/picks")
                .breaks("both", "{'word': 'a'}", "/word");
    }
}
