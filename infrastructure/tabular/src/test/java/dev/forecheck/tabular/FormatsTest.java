package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests how numbers, dates and booleans are parsed, and how their formats are detected. */
class FormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            12,50                        | 12.5
            1.234/12,5                   | 1234/12.5
            1,234/0.5                    | 1234/0.5
            1.234.567/1.234              | 1234567/1234
            0,125/1,250                  | 0.125/1.25
            1 234,50 €/€5/5 EUR/12,-     | 1234.5/5/5/12
            $1,234                       | 1234
            CHF 1'234.50/1,23,456.5      | 1234.5/123456.5
            (12.5)/12.5-/−3/-$4/+5       | -12.5/-12.5/-3/-4/5
            15%/2,5 %                    | 0.15/0.025
            1.25E+03/１２                | 1250/12
            $5/5 €                       | 5/format.currency
            1.5/2.5/3,5                  | 1.5/2.5/format.otherDecimal
            NaN/n a/ca. 5/1.2.3/5 PCS/10² | type.cellNumber/type.cellNumber/type.cellNumber/type.cellNumber/type.cellNumber/type.cellNumber
            """)
    void numbers(String cells, String expected) {
        assertThat(column("price", cells.split("/")).rows()).containsExactly(expected.split("/"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2020-05-04",
                "2020-05-04 00:00:00.000",
                "2020-05-04T23:30:00-05:00",
                "2020/5/4",
                "20200504",
                "2020年5月4日",
                "4 May 2020",
                "04-May-20",
                "May 4th, 2020",
                "Monday, May 4, 2020 1:30 PM",
                "4. Mai 2020",
                "4 de mayo de 2020",
                "04MAY2020",
                "43955",
                "43955.75"
            })
    void datesThatNeedNoOrder(String cell) {
        assertThat(column("born", cell).rows()).containsExactly("2020-05-04");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-02-30",
                "2020",
                "May 2020",
                "31/31/2020",
                "soon",
                "0000-01-01",
                "12:30",
                "1 May 20000000000"
            })
    void invalidDatesAreFaults(String cell) {
        assertThat(column("born", cell).rows()).containsExactly("format.cellDate");
    }

    @Test
    void oneColumnDecidesTheOrderForAnother() {
        Sample dayFirst = Sample.of("born,hired\n25/03/1990,04/05/2020\n");
        assertThat(dayFirst.rows()).containsExactly("1990-03-25|2020-05-04");
        assertThat(dayFirst.detected()).containsEntry("dateOrder", "dmy");
        assertThat(Sample.of("born,hired\n3/25/90,4/5/20 9:00\n").rows()).containsExactly("1990-03-25|2020-04-05");
    }

    @Test
    void oneFileDecidesForAnother(@TempDir Path folder) throws IOException {
        try (Reading reading = new Reading(ReadOptions.DETECT, Sample.LIMITS, folder)) {
            Part first = reading.add(
                    Files.writeString(folder.resolve("a"), "born;price\n04.05.2020;1.234"), Sample.COLUMNS, rows -> {});
            reading.add(
                    Files.writeString(folder.resolve("b"), "born;price\n25.03.1990;0,5"), Sample.COLUMNS, rows -> {});
            reading.settle();
            assertThat(first.row(0).value("born").json().asText()).isEqualTo("2020-05-04");
            assertThat(first.row(0).value("price").json().asInt()).isEqualTo(1234);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            born  | 04/05/2020 01/02/2021            | dateOrder
            born  | 25/03/1990 03/25/1990            | dateOrder
            born  | 25/03/1990 26/03/1990 03/25/1990 04/05/2020 | dateOrder
            born  | 24-03-25                         | dateOrder
            born  | 24/01/15 19/05/06                | dateOrder
            price | 1.234 5                          | decimal
            price | 1,234                            | decimal
            price | 1.5 2.5 3,5 1,234                | decimal
            """)
    void anAmbiguousFormatIsRefusedAndNamesTheOption(String name, String cells, String option) {
        assertThat(Sample.refusal(file(name, cells.split(" "))))
                .extracting(Fault::code, Fault::option)
                .containsExactly("ambiguous", option);
    }

    @Test
    void optionsResolveAmbiguousFormats() {
        ReadOptions options = new ReadOptions(Map.of(), null, null, ',', DateOrder.MDY, null);
        assertThat(Sample.of("price;born\n1.234;04/05/2020\n1.5;25/03/1990".getBytes(UTF_8), options)
                        .rows())
                .containsExactly("1234|2020-04-05", "format.otherDecimal|format.otherDateOrder");
    }

    @Test
    void aCommaSeparatedFileHasDecimalPoints() {
        assertThat(Sample.of("code,price\nA,1.234\n").rows()).containsExactly("A|1.234");
    }

    @Test
    void booleans() {
        assertThat(column("blocked", "Yes", "no", "TRUE", "0", "1", "nein", "maybe")
                        .rows())
                .containsExactly("true", "false", "true", "false", "true", "false", "type.cellBoolean");
    }

    private static Sample column(String name, String... cells) {
        return Sample.of(file(name, cells));
    }

    private static String file(String name, String... cells) {
        return "Note;" + name + "\n;" + String.join("\n;", cells);
    }

    @Test
    void placeholdersAreNoValue() {
        Sample sample = Sample.of("born;price;code\n0000-00-00;;A\n00.00.0000 00:00:00;;B\nN/A;-;-\n");
        assertThat(sample.rows()).containsExactly("A||", "B||", "-||");
        assertThat(sample.keys()).containsExactly("format.placeholder", "format.placeholder");
    }

    @Test
    void dottedDatesThatCouldAllBeginWithTheYearAreNoted() {
        assertThat(column("born", "24.01.15").keys()).containsExactly("ambiguous.yearFirst");
        assertThat(column("born", "24.01.15", "25.03.90").keys()).isEmpty();
    }

    @Test
    void aPointThatLooksLikeThousandsIsNotedInACommaSeparatedFile() {
        assertThat(Sample.of("code,price\nA,1.500 €\n").keys()).containsExactly("ambiguous.impliedPoint");
        assertThat(Sample.of("code,price\nA,25.000\n").keys()).containsExactly("ambiguous.impliedPoint");
        assertThat(Sample.of("code,price\nA,25.000\nB,0.125\n").keys()).isEmpty();
        assertThat(Sample.of("code,price\nA,1.125\n").keys()).isEmpty();
    }
}
