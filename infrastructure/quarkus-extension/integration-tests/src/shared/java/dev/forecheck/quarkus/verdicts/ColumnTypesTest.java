package dev.forecheck.quarkus.verdicts;

import static dev.forecheck.quarkus.Http.errors;
import static dev.forecheck.quarkus.Http.ok;
import static dev.forecheck.quarkus.Http.statements;
import static dev.forecheck.quarkus.verdicts.Draw.input;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Exists;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.ForeignKey;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is equal depends on the column's type, collation and converter. */
@QuarkusTest
class ColumnTypesTest extends Oracle {
    private static final Object[] TEXTS = {"a", "A", "á", "a ", "a.", "a,b", "A,B", "\"", "{\\}", "NULL", "", "'?$1"};
    private static final Object[] SIZES = {"S", "M", "L", "XL"};
    private static final Object[] DECIMALS = {1, 1.04, 1.05, 1.1, 1.004, 1.005, 1.01, new BigDecimal("1.00"), 100};
    private static final Object[] FLOATS = {0.1, 0.10000000001, 0.0, -0.0, 2, 3.5};
    private static final Object[] INSTANTS = {
        "2030-01-01T10:00:00Z",
        "2030-01-01T12:00:00+02:00",
        "2030-01-01T10:00:00.0004Z",
        "2030-01-01T10:00:00.0006Z",
        "2030-01-01T10:00:00.001Z",
        "2030-01-01T12:00:00Z"
    };

    @Entity(name = "Code")
    public static class Code {
        @Id
        public String code;
    }

    @Entity(name = "Coded")
    public static class Coded extends Row {
        @ManyToOne
        @JoinColumn(foreignKey = @ForeignKey(name = "coded_code"))
        public Code code;
    }

    public record CodedInput(@Exists(entity = Code.class) String code) implements Write {
        @Override
        public Uni<?> store(Store session) {
            Coded coded = new Coded();
            coded.code = session.getReference(Code.class, code);
            return session.persist(coded);
        }
    }

    @TestFactory
    Stream<DynamicTest> aValueIsTakenIfItsIndexRefusesIt() {
        return Stream.of(
                column("plain", TEXTS),
                column("caseless", TEXTS),
                column("accentless", TEXTS),
                column("padded", TEXTS),
                column("trimmed", TEXTS),
                column("shouted", TEXTS),
                column("mail", TEXTS),
                column("letter", "a", "A", "á", ",", "\""),
                column("bytes", "AA==", "AAA=", "AQ==", "", "/w=="),
                column("small", 0, 1, -1, 32767),
                column("large", 0, 1, 4294967297L, Long.MIN_VALUE),
                column("price", DECIMALS),
                column("cents", DECIMALS),
                column("rough", FLOATS),
                column("fine", FLOATS),
                column("flag", true, false, null),
                column(
                        "token",
                        new UUID(0, 10),
                        new UUID(0, 10).toString().toUpperCase(Locale.ROOT),
                        new UUID(1, 1),
                        new UUID(2, 2)),
                column("birthday", "2030-01-01", "2030-01-02", "1500-02-28", "9999-12-31"),
                column("alarm", "10:00", "10:00:00", "10:00:01", "23:59"),
                column(
                        "wholeSecond",
                        "2030-01-01T10:00:00",
                        "2030-01-01T10:00:00.4",
                        "2030-01-01T10:00:00.6",
                        "2030-01-01T10:00:01",
                        "2030-01-01T11:00"),
                column("moment", INSTANTS),
                column("zoneless", INSTANTS),
                column("shifted", INSTANTS),
                column("span", "PT1M", "PT60S", "PT1H", "PT0.5S"),
                column("byName", SIZES),
                column("byOrdinal", SIZES),
                column("byType", SIZES));
    }

    @TestFactory
    DynamicTest aReferenceExistsInEverySpellingThatItsForeignKeyTakes() {
        database.insertUnlessPresent("insert into Code values ('a'), ('A,b'), ('\"')");

        return agrees(
                "citext",
                "Coded",
                draw -> draw.some(() -> input(CodedInput.class, "code", draw.oneOf("a", "A", "a,B", "\"", "é"))));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3000})
    void anyNumberOfKeysThatOnlyTheColumnTakesForEqualIsOneQuery(int count) {
        database.empty("Cell");
        ok(post("/verdicts", List.of(input(Cell.class, "caseless", "Held, once"))));
        List<Map<String, Object>> body = new ArrayList<>();
        IntStream.range(0, count).forEach(n -> body.add(input(Cell.class, "caseless", "Key, " + n)));
        body.add(input(Cell.class, "caseless", "KEY, 1"));
        body.add(input(Cell.class, "caseless", "HELD, ONCE"));
        List<String> found = new ArrayList<>();

        assertThat(statements(() -> found.addAll(errors(post("/verdicts", body)))))
                .hasSize(1);

        assertThat(found)
                .containsExactly("/" + count + "/caseless duplicate", "/" + (count + 1) + "/caseless not_unique");
    }

    private DynamicTest column(String name, Object... values) {
        return agrees(name, "Cell", draw -> draw.some(() -> input(Cell.class, name, draw.oneOf(values))));
    }
}
