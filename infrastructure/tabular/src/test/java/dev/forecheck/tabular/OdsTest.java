package dev.forecheck.tabular;

import static dev.forecheck.tabular.OdsFile.cell;
import static dev.forecheck.tabular.OdsFile.row;
import static dev.forecheck.tabular.OdsFile.table;
import static dev.forecheck.tabular.OdsFile.text;
import static dev.forecheck.tabular.OdsFile.with;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests how OpenDocument spreadsheets are read. */
class OdsTest {
    private static final String EMPTY = cell("", null);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            code    | float      | office:value='42'                       | 00042      | 00042
            code    | float      | office:value='4915112345678'            | 4.92E+12   | 4915112345678
            code    | float      | office:value='1.5'                      | 1,5        | 1.5
            price   | float      | office:value='1234.567'                 | 1.234,57   | 1234.567
            price   | percentage | office:value='0.075'                    | 8%         | 0.075
            price   | float      | office:value='2.5'                      | 2,5 %      | 0.025
            price   | currency   | office:value='-3' office:currency='EUR' | -3,00 €    | -3
            born    | date       | office:date-value='1988-02-03T23:00:00' | 3.2.88     | 1988-02-03
            born    | time       | office:time-value='PT12H'               | 12:00      | format.cellDate
            blocked | boolean    | office:boolean-value='true'             | VERO       | true
            code    | string     | calcext:value-type='error'              | #NOM?      | format.cellError
            price   | float      | office:value='0' table:formula='of:=X'  | Err:502    | format.cellError
            price   | ~~         | table:formula='of:=1+1'                 |            | format.formula
            code    | string     | ~~ | a<text:s text:c='2'/><text:span>b</text:span><office:annotation><text:p>c</text:p></office:annotation> | a  b
            """)
    void cells(String column, String type, String attributes, String shown, String expected) throws IOException {
        Sample sample = Sample.of(OdsFile.of(
                table("Data", row(text(column)), row(cell("office:value-type='" + type + "' " + attributes, shown)))));

        assertThat(sample.rows()).containsExactly(expected);
        assertThat(sample.detected()).containsEntry("format", "ods");
    }

    @Test
    void paragraphsAreLinesAndCommentsAreNoText() throws IOException {
        String cell =
                "<table:table-cell><office:annotation><text:p>note</text:p></office:annotation><text:p>a</text:p><text:p>b</text:p></table:table-cell>";

        assertThat(Sample.of(OdsFile.of(table("Data", row(text("code")), row(cell))))
                        .rows())
                .containsExactly("a\nb");
    }

    @Test
    void repeatedMergedAndHiddenCells() throws IOException {
        String seven =
                with("table:number-columns-repeated='2'", cell("office:value-type='float' office:value='7'", "7"));
        String padding = with("table:number-columns-repeated='16381'", EMPTY);
        Sample sample = Sample.of(OdsFile.of(table(
                "Data",
                "<table:table-header-rows>" + row(text("code"), text("price"), text("quantity"))
                        + "</table:table-header-rows>",
                with("table:number-rows-repeated='3'", row(padding)),
                row(with("table:number-rows-spanned='3'", text("A")), seven, padding),
                with(
                        "table:number-rows-repeated='2' table:visibility='filter'",
                        row("<table:covered-table-cell/>", seven)),
                row(EMPTY, seven),
                with("table:number-rows-repeated='1048000' table:visibility='collapse'", row(padding)))));

        assertThat(sample.rows()).containsExactly("A|7|7", "A|7|7", "A|7|7", "|7|7");
        assertThat(sample.numbers()).containsExactly(5, 6, 7, 8);
        assertThat(sample.notes())
                .singleElement()
                .satisfies(note -> assertThat(note.params()).containsEntry("count", 2));
    }

    @Test
    void aSecondCurrencyIsRefused() throws IOException {
        String amount = "office:value-type='currency' office:value='5' office:currency='%s'";
        byte[] file = OdsFile.of(table(
                "Data",
                row(text("price")),
                row(cell(amount.formatted("EUR"), null)),
                row(text("6 €")),
                row(cell(amount.formatted("GBP"), "£5.00"))));

        assertThat(Sample.of(file).rows()).containsExactly("5", "6", "format.currency");
    }

    @Test
    void theVisibleSheetThatFitsIsTakenUnlessAnotherIsRequested() throws IOException {
        byte[] file = OdsFile.of(
                "<table:calculation-settings><table:null-date table:date-value='1904-01-01'/></table:calculation-settings>",
                with("table:style-name='hidden'", table("Old", row(text("born")), row(text("2001-01-01")))),
                table("Data", row(text("born")), row(cell("office:value-type='float' office:value='42493'", "42493"))),
                table("Notes", row(text("Read me"))));

        assertThat(Sample.of(file).rows()).containsExactly("2020-05-04");
        assertThat(Sample.of(file, new ReadOptions(Map.of(), null, null, null, null, "1"))
                        .rows())
                .containsExactly("2001-01-01");
    }

    @ParameterizedTest
    @CsvSource({
        "1000000, 1, limit.rows",
        "4000, 16000, limit.unpacked",
        "1, 20000, format.workbook",
        "-1, 1, format.workbook"
    })
    void repetitionStaysWithinTheLimits(int rows, int columns, String key) throws IOException {
        String repeated = with(
                "table:number-rows-repeated='" + rows + "'",
                row(with("table:number-columns-repeated='" + columns + "'", text("A"))));

        assertThat(Sample.refusal(OdsFile.of(table("Data", row(text("code")), repeated)))
                        .key())
                .isEqualTo(key);
    }

    @ParameterizedTest
    @CsvSource({
        "META-INF/manifest.xml, <manifest><file-entry><encryption-data/></file-entry></manifest>, format.password",
        "content.xml, <document-content><body><text><table/></text></body></document-content>, format.file",
        "content.xml, <document-content><body><spreadsheet><table>, format.workbook",
        "notes.txt, text, format.archive"
    })
    void otherZipFilesAreRefused(String name, String content, String key) throws IOException {
        assertThat(Sample.refusal(OdsFile.zip(name, content)).key()).isEqualTo(key);
    }
}
