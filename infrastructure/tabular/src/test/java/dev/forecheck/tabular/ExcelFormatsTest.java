package dev.forecheck.tabular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests that xls and xlsx workbooks with the same content are read alike. */
class ExcelFormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            code  | 42       | 00000          | 00042
            code  | 1e12     | General        | 1000000000000
            code  | 2.5      | 0.0"%"         | 2.5%
            price | 0.075    | 0%             | 0.075
            price | -1234.567 | #,##0.00      | -1234.567
            born  | 43955.75 | dd.mm.yy hh:mm | 2020-05-04
            """)
    void numbersFollowTheirFormat(String column, double value, String pattern, String expected) throws IOException {
        for (Workbook book : both()) {
            put(sheet(book, "Data", column), 1, 0, pattern).setCellValue(value);
            Sample sample = Sample.of(saved(book));

            assertThat(sample.rows()).containsExactly(expected);
            assertThat(sample.detected()).containsEntry("format", book instanceof HSSFWorkbook ? "xls" : "xlsx");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [$EUR] 0.00                            | 1.125
            _-* #,##0.00\\ "€"_-;\\-* #,##0.00\\ "€"_- | 1.125
            0.00 "€/kg"                            | 1.125
            [$-409]0.00_£                          | 1.125
            0.00 "PCS"                             | 1.125
            [$£-809]#,##0.00                       | format.currency
            \\$0.00;[Red]\\(\\$0.00\\)             | format.currency
            #,##0.00\\ \\z\\ł                      | format.currency
            "$"#,##0.00_);("$"#,##0.00)            | format.currency
            "CHF "General                          | format.currency
            0.00 [$лв.-402]                        | format.currency
            """)
    void aCurrencyInAFormatCounts(String pattern, String expected) throws IOException {
        for (Workbook book : both()) {
            Sheet sheet = sheet(book, "Data", "price");
            put(sheet, 1, 0, "0.00 [$€-40C]").setCellValue(2);
            put(sheet, 2, 0, pattern).setCellValue(1.125);
            put(sheet, 3, 0, "@").setCellValue("3,5 EUR");
            Sample sample = Sample.of(saved(book));

            assertThat(sample.rows()).containsExactly("2", expected, "3.5");
            assertThat(sample.detected()).containsEntry("currency", "€");
        }
    }

    @Test
    void formulasMergedCellsAndHiddenRowsAndSheets() throws IOException {
        for (Workbook book : both()) {
            put(sheet(book, "Old", "code", "price", "blocked"), 1, 0, "@").setCellValue("old");
            Sheet sheet = sheet(book, "Data", "code", "price", "blocked");
            book.setSheetHidden(0, true);
            put(sheet, 1, 0, "General").setCellFormula("\"A\"&1");
            put(sheet, 1, 1, "General").setCellFormula("1.1*3");
            put(sheet, 1, 2, "General").setCellFormula("1>0");
            put(sheet, 2, 1, "General").setCellFormula("1/0");
            put(sheet, 2, 2, "General").setCellValue(false);
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            sheet.addMergedRegion(new CellRangeAddress(1, 2, 0, 0));
            sheet.getRow(2).setZeroHeight(true);
            sheet.createRow(3).setZeroHeight(true);
            Sample sample = Sample.of(saved(book));

            assertThat(sample.rows()).containsExactly("A1|3.3|true", "A1|format.cellError|false");
            assertThat(sample.keys()).containsExactly("ambiguous.hiddenRows");
            assertThat(sample.notes().get(0).params()).containsEntry("count", 1).containsEntry("rows", List.of(3));
        }
    }

    @Test
    void anXlsWorkbookMayCountFrom1904() throws IOException {
        HSSFWorkbook book = new HSSFWorkbook();
        ((DateWindow1904Record) book.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                .setWindowing((short) 1);
        put(sheet(book, "Data", "born"), 1, 0, "m/d/yy").setCellValue(42493);

        assertThat(Sample.of(saved(book)).rows()).containsExactly("2020-05-04");
    }

    @Test
    void aPasswordIsNamed() throws Exception {
        HSSFWorkbook book = new HSSFWorkbook();
        sheet(book, "Data", "code");
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        byte[] xls;
        try {
            xls = saved(book);
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }

        assertThat(Sample.refusal(xls).key()).isEqualTo("format.password");
        assertThat(Sample.refusal(container("EncryptedPackage")).key()).isEqualTo("format.password");
    }

    @ParameterizedTest
    @CsvSource({"Book, format.xls", "WordDocument, format.file", "Workbook, format.workbook"})
    void otherContainersAreRefused(String entry, String key) throws IOException {
        assertThat(Sample.refusal(container(entry)).key()).isEqualTo(key);
    }

    @Test
    void anXlsWorkbookIsLimitedInSize() throws IOException {
        HSSFWorkbook book = new HSSFWorkbook();
        Sheet sheet = sheet(book, "Data", "code");
        for (int row = 1; row < 200; row++) {
            sheet.createRow(row).createCell(0).setCellValue(row + "x".repeat(30_000));
        }

        assertThat(Sample.refusal(saved(book)).key()).isEqualTo("limit.unpacked");
    }

    @Test
    void cancellingIsNotTakenForDamage(@TempDir Path folder) throws IOException {
        HSSFWorkbook book = new HSSFWorkbook();
        Sheet sheet = sheet(book, "Data", "code", "price");
        for (int row = 1; row < 10_020; row++) {
            sheet.createRow(row).createCell(0).setCellValue(row);
        }
        Path file = Files.write(folder.resolve("file"), saved(book));

        try (Reading reading = new Reading(ReadOptions.DETECT, new Limits(20_000, 5_000_000), folder)) {
            assertThatThrownBy(() -> reading.add(file, Sample.COLUMNS, rows -> {
                        throw new IllegalArgumentException("cancelled");
                    }))
                    .hasMessage("cancelled");
        }
        assertThat(folder.toFile().list()).containsExactly("file");
    }

    private static List<Workbook> both() {
        return List.of(new HSSFWorkbook(), new XSSFWorkbook());
    }

    private static Sheet sheet(Workbook book, String name, String... headers) {
        Sheet sheet = book.createSheet(name);
        for (int i = 0; i < headers.length; i++) {
            put(sheet, 0, i, "General").setCellValue(headers[i]);
        }
        return sheet;
    }

    private static Cell put(Sheet sheet, int row, int column, String pattern) {
        CellStyle style = sheet.getWorkbook().createCellStyle();
        style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(pattern));
        Cell cell = (sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row)).createCell(column);
        cell.setCellStyle(style);
        return cell;
    }

    private static byte[] container(String entry) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(new byte[100]), entry);
            container.writeFilesystem(bytes);
        }
        return bytes.toByteArray();
    }

    private static byte[] saved(Workbook book) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        book.write(bytes);
        return bytes.toByteArray();
    }
}
