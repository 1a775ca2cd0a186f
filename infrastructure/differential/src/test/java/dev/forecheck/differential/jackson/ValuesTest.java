package dev.forecheck.differential.jackson;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.forecheck.differential.Chapter;
import dev.forecheck.differential.Endpoint;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Date;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@QuarkusTest
class ValuesTest extends Chapter {
    record Numbers(
            @DecimalMax("1e30") BigDecimal exact,
            @Digits(integer = 3, fraction = 2) BigDecimal price,
            BigInteger huge,
            Long whole,
            Integer medium,
            Short small,
            Byte tiny,
            @PositiveOrZero Double real,
            Float single,
            Number any) {}

    @Path("numbers")
    static class NumberValues extends Endpoint<Numbers> {}

    @TestFactory
    Iterable<DynamicTest> numbers() {
        return on(NumberValues.class)
                .accepts("a trailing zero", "{'exact': 10.50, 'price': 100.00}")
                .accepts("a tiny decimal", "{'exact': 1e-120}")
                .accepts("a tiny double", "{'real': 1e-120}")
                .accepts("a large double", "{'real': 1.7e308}")
                .accepts("an exponent", "{'exact': 1E+3}")
                .accepts("zero with a scale", "{'exact': 0.000}")
                .accepts("more digits than a double has", "{'exact': 0.12345678901234567890123456789}")
                .accepts("beyond a long", "{'huge': 123456789012345678901234567890}")
                .accepts(
                        "the limits",
                        "{'whole': -9223372036854775808, 'medium': 2147483647, 'small': 32767, 'tiny': -128}")
                .accepts("a long that no double holds", "{'whole': 9007199254740993}")
                .accepts("negative zero", "{'single': -0.0}")
                .accepts("a float is rounded once", "{'single': 1.00000017881393432617187499}")
                .accepts("whole numbers for fractions", "{'real': 3, 'exact': 3, 'single': 3}")
                .accepts("a Number with a fraction", "{'any': 10.50}")
                .accepts("a whole Number", "{'any': 7}")
                .breaks("bounds", "{'exact': 1e31, 'price': 1.234, 'real': -1e-120}", "/exact", "/price", "/real")
                .unreadable("too large for an int", "{'medium': 2147483648}", "/medium")
                .unreadable("too large for a long", "{'whole': 9223372036854775808}", "/whole")
                .unreadable("too large for a short", "{'small': 32768}", "/small")
                .unreadable("a truth value", "{'exact': true}", "/exact");
    }

    record Times(
            @Past LocalDate day,
            LocalTime time,
            LocalDateTime local,
            @Future Instant instant,
            OffsetDateTime offset,
            ZonedDateTime zoned,
            Duration duration,
            Period period,
            YearMonth month,
            ZoneId zone,
            Date legacy,
            @JsonFormat(pattern = "dd.MM.yyyy") @Past LocalDate german,
            @JsonFormat(pattern = "yyyy/MM/dd HH:mm") List<LocalDateTime> slots,

            @JsonFormat(without = JsonFormat.Feature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            OffsetDateTime unadjusted) {}

    @Path("times")
    static class TimeValues extends Endpoint<Times> {}

    @TestFactory
    Iterable<DynamicTest> times() {
        return on(TimeValues.class)
                .accepts("local", "{'day': '2020-02-29', 'time': '23:59:01.5', 'local': '2020-01-02T03:04'}")
                .accepts(
                        "zoned",
                        "{'offset': '2020-01-02T03:04:05+02:00', 'zoned': '2020-01-02T03:04:05+01:00[Europe/Paris]'}")
                .accepts("an offset that is kept", "{'unadjusted': '2020-01-02T03:04:05+02:00'}")
                .accepts("seconds and nanoseconds", "{'instant': 32503680000.123456789, 'duration': 1.000000001}")
                .accepts(
                        "amounts", "{'duration': 'PT90M', 'period': 'P1Y2D', 'month': '2020-05', 'zone': 'Asia/Tokyo'}")
                .accepts("milliseconds for a Date", "{'legacy': 86400000}")
                .accepts("patterns", "{'german': '29.02.2020', 'slots': ['2020/01/02 03:04']}")
                .breaks(
                        "past and future",
                        "{'day': '2999-01-01', 'instant': '2000-01-01T00:00:00Z', 'german': '01.01.2999'}",
                        "/day",
                        "/instant",
                        "/german")
                .unreadable("no real date", "{'day': '2021-02-29'}", "/day")
                .unreadable("ISO against a pattern", "{'german': '2020-02-29'}", "/german")
                .unreadable("an element against a pattern", "{'slots': ['2020/01/02 03:04', 'noon']}", "/slots/1")
                .unreadable("no zone", "{'zone': 'Middle/Earth'}", "/zone");
    }

    record Others(
            UUID id,
            URI link,
            Locale locale,
            Currency currency,
            Character letter,
            String text,
            @Size(max = 3) byte[] data,
            @Size(min = 2) int[] counts,
            double[][] matrix,
            boolean[] flags,
            char[] letters,
            String[] words) {}

    @Path("others")
    static class OtherValues extends Endpoint<Others> {}

    @TestFactory
    Iterable<DynamicTest> otherScalarsAndArrays() {
        return on(OtherValues.class)
                .accepts("a UUID", "{'id': '123E4567-e89b-12d3-a456-426614174000'}")
                .accepts(
                        "types read from text",
                        "{'link': 'urn:a:b', 'locale': 'de_CH', 'currency': 'EUR', 'letter': 'x'}")
                .accepts("text is untouched", "{'text': '  ä\\t\\n\\ud83d\\ude00 中 '}")
                .accepts("empty text", "{'text': ''}")
                .accepts("Base64", "{'data': 'AQID'}")
                .accepts("bytes as numbers", "{'data': [1, 2, -3]}")
                .accepts("primitive arrays", "{'counts': [1, 2], 'matrix': [[1e-120, 2], []], 'flags': [true]}")
                .accepts("characters and words", "{'letters': 'abc', 'words': ['a', null]}")
                .breaks("sizes", "{'data': 'AQIDBA==', 'counts': [1]}", "/data", "/counts")
                .unreadable("no UUID", "{'id': 'nope'}", "/id")
                .unreadable("no Base64", "{'data': '!!!'}", "/data")
                .unreadable("two characters", "{'letter': 'xy'}", "/letter")
                .unreadable("an element", "{'counts': [1, 'x', 3]}", "/counts/1")
                .unreadable("a nested element", "{'matrix': [[1], [2, {}]]}", "/matrix/1/1")
                .unreadable("an element of a text array", "{'words': ['a', {}]}", "/words/1");
    }

    enum Renamed {
        @JsonProperty("in-progress")
        RUNNING,
        @JsonAlias({"finished", "closed"})
        DONE
    }

    enum Coded {
        LOW(10),
        HIGH(20);

        @JsonValue
        final int code;

        Coded(int code) {
            this.code = code;
        }
    }

    enum Signed {
        PLUS,
        MINUS;

        @JsonValue
        String sign() {
            return this == PLUS ? "+" : "-";
        }
    }

    enum Parsed {
        YES,
        NO;

        @JsonCreator
        static Parsed of(String text) {
            return switch (text) {
                case "y" -> YES;
                case "n" -> NO;
                case "?" -> null;
                default -> throw new IllegalArgumentException(text);
            };
        }
    }

    enum Colour {
        RED,
        @JsonEnumDefaultValue
        OTHER
    }

    enum Unit {
        mb,
        MB
    }

    record Choices(
            Renamed state,
            Coded level,
            Signed sign,
            List<@NotNull Parsed> answers,

            @JsonFormat(with = JsonFormat.Feature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE)
            Colour fallback,

            @JsonFormat(with = JsonFormat.Feature.READ_UNKNOWN_ENUM_VALUES_AS_NULL)
            Colour lenient,

            Colour strict,
            List<Unit> units,
            EnumSet<Renamed> states,
            EnumMap<Renamed, @Min(1) Integer> counts) {}

    @Path("enums")
    static class Enums extends Endpoint<Choices> {}

    @TestFactory
    Iterable<DynamicTest> enums() {
        return on(Enums.class)
                .accepts("@JsonProperty", "{'state': 'in-progress'}")
                .accepts("an alias", "{'state': 'closed'}")
                .accepts("a number as @JsonValue", "{'level': 20}")
                .accepts("text as @JsonValue", "{'sign': '-'}")
                .accepts("a creator", "{'answers': ['y', 'n']}")
                .accepts("the default value", "{'fallback': 'mauve'}")
                .accepts("unknown as null", "{'lenient': 'mauve'}")
                .accepts("names that differ only in case", "{'units': ['MB', 'mb']}")
                .accepts("a set and a map", "{'states': ['finished', 'in-progress'], 'counts': {'in-progress': 1}}")
                .breaks("a creator gives null", "{'answers': ['y', '?']}", "/answers/1")
                .breaks("under a renamed key", "{'counts': {'in-progress': 0}}", "/counts/in-progress")
                .unreadable("the name behind @JsonProperty", "{'state': 'RUNNING'}", "/state")
                .unreadable("the name behind @JsonValue", "{'sign': 'PLUS'}", "/sign")
                .unreadable("the name behind a creator", "{'answers': ['YES']}", "/answers/0")
                .unreadable("an unknown code", "{'level': 30}", "/level")
                .unreadable("a default that is not asked for", "{'strict': 'mauve'}", "/strict");
    }
}
