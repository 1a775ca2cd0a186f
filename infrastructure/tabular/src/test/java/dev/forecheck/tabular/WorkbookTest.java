package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests how xlsx workbooks are read, including damaged and oversized ones. */
class WorkbookTest {
    private final XSSFWorkbook book = new XSSFWorkbook();

    @Test
    void numbersInATextColumnAreWhatTheUserSees() throws IOException {
        Sheet sheet = sheet("Data", List.of("code"), List.of(123), List.of(456), List.of(4915112345678L));
        format(sheet, 1, 0, "00000");
        assertThat(Sample.of(saved(book)).rows()).containsExactly("00123", "456", "4915112345678");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"\"M\"0000|M1067", "\\D\\-00000|D-01067", "\"K-\"General|K-1067", "\\0General|01067"})
    void aPrefixInTheFormatIsPartOfTheCode(String pattern, String shown) throws IOException {
        format(sheet("Data", List.of("code"), List.of(1067)), 1, 0, pattern);

        assertThat(Sample.of(saved(book)).rows()).containsExactly(shown);
    }

    @Test
    void amountsLoseTheirFloatingPointErrorButNoDigits() throws IOException {
        Sheet sheet = sheet(
                "Data", List.of("price"), List.of(0.1 + 0.2), List.of(100.1 - 100), List.of(0.15), List.of(1.2345));
        format(sheet, 3, 0, "0%");
        format(sheet, 4, 0, "#,##0.00 \"€\"");
        assertThat(Sample.of(saved(book)).rows()).containsExactly("0.3", "0.1", "0.15", "1.2345");
    }

    @Test
    void optionsNameAnAmountWithoutTheCurrencyOfItsFormat() throws IOException {
        Sheet sheet = sheet("Data", List.of("code", "price"), List.of("A", 0), List.of("B", 1));
        format(sheet, 1, 1, "#,##0.00 \"€\"");
        format(sheet, 2, 1, "#,##0.00 \"€\"");
        Recipe recipe = new Recipe(
                false,
                Map.of(),
                Set.of("0"),
                Map.of(),
                Map.of(),
                Map.of("price", Map.of("1", "5")),
                Set.of(),
                Set.of(),
                Set.of());

        assertThat(Sample.of(saved(book), ReadOptions.DETECT, Sample.COLUMNS, recipe)
                        .rows())
                .containsExactly("A|", "B|5");
    }

    @ParameterizedTest
    @CsvSource({"false, 43955.5", "true, 42493.5"})
    void datesFollowTheWorkbooksCalendar(boolean uses1904Dates, double serial) throws IOException {
        book.getCTWorkbook().getWorkbookPr().setDate1904(uses1904Dates);
        Sheet sheet = sheet("Data", List.of("price", "born", "hired"), List.of(serial, serial, serial));
        format(sheet, 1, 0, "m/d/yy");
        format(sheet, 1, 1, "dd.mm.yyyy hh:mm");
        assertThat(Sample.of(saved(book)).rows()).containsExactly("type.cellNumber|2020-05-04|2020-05-04");
    }

    @Test
    void formulasGiveTheirSavedResults() throws IOException {
        Sheet sheet = sheet(
                "Data",
                List.of("code", "price", "blocked"),
                List.of("=\"A\"&1", "=1.1*3", "=1>0"),
                List.of("=\"\"", "=1/0", false));
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        sheet.createRow(3).createCell(1).setCellFormula("2+2");
        assertThat(Sample.of(saved(book)).rows())
                .containsExactly("A1|3.3|true", "|format.cellError|false", "|format.formula|");
    }

    @Test
    void aMergedCellHoldsForAllItsRows() throws IOException {
        sheet("Data", List.of("code", "quantity"), List.of("A", 1), List.of("", 2), List.of("", 3))
                .addMergedRegion(new CellRangeAddress(1, 2, 0, 0));
        assertThat(Sample.of(saved(book)).rows()).containsExactly("A|1", "A|2", "|3");
    }

    @Test
    void theSheetThatFitsIsTakenUnlessAnotherFitsAsWell() throws IOException {
        sheet("Notes", List.of("Read me"), List.of("Exported today"));
        sheet("Old", List.of("code"), List.of("hidden"));
        book.setSheetHidden(1, true);
        sheet("North", List.of("Customers"), List.of(), List.of("", "code"), List.of("", "N"));
        assertThat(Sample.of(saved(book)).rows()).containsExactly("N");
        assertThat(Sample.of(saved(book)).numbers()).containsExactly(4);

        sheet("South", List.of("code"), List.of("S"));
        assertThat(Sample.refusal(saved(book)).suggestions()).containsExactly("North", "South");
        assertThat(Sample.of(saved(book), new ReadOptions(Map.of(), null, null, null, null, "south"))
                        .rows())
                .containsExactly("S");
    }

    @ParameterizedTest
    @CsvSource({"1e999999999, format.cellError", "1e-999999999, 0"})
    void aStoredNumberIsLimitedToTheRangeOfADouble(String stored, String expected) throws IOException {
        sheet("Data", List.of("price"), List.of(7.5));

        assertThat(Sample.of(rewritten(xml -> xml.replace(">7.5<", ">" + stored + "<")))
                        .rows())
                .containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource({"xl/.DS_Store", "Thumbs.db", "__MACOSX/xl/._workbook.xml __MACOSX/xl/_rels/._workbook.xml.rels"})
    void strayFilesInTheZipAreIgnored(String names) throws IOException {
        sheet("Data", List.of("code"), List.of("A"));

        assertThat(Sample.of(rewritten(UnaryOperator.identity(), names.split(" ")))
                        .rows())
                .containsExactly("A");
    }

    @Test
    void aWorkbookCutShortIsRefused() throws IOException {
        sheet("Data", List.of("code"), List.of("A"));
        assertThat(Sample.refusal(Arrays.copyOf(saved(book), 1500)).key()).isEqualTo("format.workbook");
    }

    @Test
    void theUnpackedSizeIsLimitedWhateverTheArchiveClaims() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(new byte[(int) Sample.LIMITS.bytes() + 1]);
        }
        byte[] file = bytes.toByteArray();
        assertThat(Sample.refusal(file).key()).isEqualTo("limit.unpacked");

        int declaredSize = new String(file, ISO_8859_1).lastIndexOf("PK\1\2") + 24;
        file[declaredSize + 2] = 0;
        assertThat(Sample.refusal(file).key()).isEqualTo("format.workbook");
    }

    @Test
    void theDeclaredSizeOfAMetadataPartIsVerifiedToo() throws IOException {
        sheet("Data", List.of("code"), List.of("A"));
        byte[] file = rewritten(UnaryOperator.identity());
        assertThat(Sample.of(file).rows()).containsExactly("A");

        // In the zip's central directory, an entry's unpacked size starts 22 bytes before its name.
        file[new String(file, ISO_8859_1).lastIndexOf("docProps/app.xml") - 22] ^= 1;
        assertThat(Sample.refusal(file).key()).isEqualTo("format.workbook");
    }

    @Test
    void aPercentSignCountsWhetherOrNotTheFormatScales() throws IOException {
        Sheet sheet = sheet("Data", List.of("price"), List.of(1), List.of(2.5), List.of(119));
        format(sheet, 1, 0, "0\"%\"");
        format(sheet, 2, 0, "0.0\\%");
        format(sheet, 3, 0, "0\" incl. 19% VAT\"");

        assertThat(Sample.of(saved(book)).rows()).containsExactly("0.01", "0.025", "119");
    }

    @Test
    void swappedDatesAreRefusedUntilTheOrderIsGiven() throws IOException {
        Sheet sheet = sheet("Data", List.of("born", "hired"), List.of(42593, 42600), List.of("6/16/2016", 42593));
        assertThat(Sample.refusal(saved(book)))
                .extracting(Fault::key, Fault::suggestions)
                .containsExactly("ambiguous.swapped", List.of("mdy"));

        Sample resolved = Sample.of(saved(book), new ReadOptions(Map.of(), null, null, null, DateOrder.MDY, null));
        assertThat(resolved.rows()).containsExactly("2016-11-08|2016-08-18", "2016-06-16|2016-08-11");
        assertThat(resolved.keys()).containsExactly("damaged.swapped");

        sheet.createRow(3).createCell(0).setCellValue(42600);
        assertThat(Sample.of(saved(book)).rows()).startsWith("2016-08-11|2016-08-18");
    }

    @Test
    void anotherSheetThatFitsIsNamed() throws IOException {
        sheet("North", List.of("code", "fullName", "price"), List.of("N", "n", 1));
        sheet("South", List.of("code", "fullName"), List.of("S", "s"));
        sheet("Rates", List.of("price", "rate"), List.of(1, 2));

        assertThat(Sample.of(saved(book)).notes())
                .extracting(Fault::suggestions)
                .containsExactly(List.of("South"));
    }

    @Test
    void strictWorkbooksAndEmptyStylesAreRead() throws IOException {
        format(sheet("Data", List.of("code", "quantity"), List.of(7, 1)), 1, 0, "000");
        byte[] strict = rewritten(xml -> xml.replaceAll(
                        "schemas.openxmlformats.org/(officeDocument|spreadsheetml)/2006", "purl.oclc.org/ooxml/$1")
                .replace(" s=\"0\"", " s=\"\""));

        assertThat(Sample.of(strict).rows()).containsExactly("007|1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <sheetData>      | <a b='    | x       | '/> | 3000000
            <sheetData>      | <!--      | x       | --> | 3000000
            </Relationships> | <a>       | <b/>    | </a> | 160000
            """)
    void xmlThatWouldBeHeldInMemoryIsLimited(String place, String start, String filling, String end, int times)
            throws IOException {
        sheet("Data", List.of("code"), List.of("A"));

        byte[] small = rewritten(xml -> xml.replace(place, start + filling + end + place));
        byte[] large = rewritten(xml -> xml.replace(place, start + filling.repeat(times) + end + place));

        assertThat(Sample.of(small).rows()).containsExactly("A");
        assertThat(Sample.refusal(large).key()).isEqualTo("format.workbook");
    }

    private byte[] rewritten(UnaryOperator<String> change, String... strayFiles) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(saved(book)));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(
                        change.apply(new String(in.readAllBytes(), ISO_8859_1)).getBytes(ISO_8859_1));
            }
            for (String name : strayFiles) {
                out.putNextEntry(new ZipEntry(name));
                out.write(new byte[] {0, 5, 22, 7});
            }
        }
        return bytes.toByteArray();
    }

    private Sheet sheet(String name, List<?>... rows) {
        Sheet sheet = book.createSheet(name);
        for (int r = 0; r < rows.length; r++) {
            var row = sheet.createRow(r);
            for (int c = 0; c < rows[r].size(); c++) {
                Object value = rows[r].get(c);
                if (value instanceof Number number) {
                    row.createCell(c).setCellValue(number.doubleValue());
                } else if (value instanceof Boolean flag) {
                    row.createCell(c).setCellValue(flag);
                } else if (value.toString().startsWith("=")) {
                    row.createCell(c).setCellFormula(value.toString().substring(1));
                } else {
                    row.createCell(c).setCellValue(value.toString());
                }
            }
        }
        return sheet;
    }

    private void format(Sheet sheet, int row, int column, String pattern) {
        CellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(pattern));
        sheet.getRow(row).getCell(column).setCellStyle(style);
    }

    private static byte[] saved(Workbook workbook) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        return bytes.toByteArray();
    }
}
