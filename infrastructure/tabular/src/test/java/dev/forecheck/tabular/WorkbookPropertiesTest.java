package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests every workbook format on random tables and on randomly damaged files, with fixed seeds. */
class WorkbookPropertiesTest {
    private static final List<String> HEADERS = List.of("code", "price", "born", "blocked");
    private static final List<String> PIECES =
            List.of("a", "Ö", "王", "𠮷", "a b", "<&>", "x\ny", "007", "z".repeat(700));

    private record Item(String code, BigDecimal price, LocalDate born, boolean blocked) {
        String expected() {
            return code + "|" + price.stripTrailingZeros().toPlainString() + "|" + born + "|" + blocked;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx", "ods"})
    void whatIsSavedIsReadWithoutAWarning(String format) throws IOException {
        for (int seed = 0; seed < 10; seed++) {
            List<Item> items = items(new Random(seed), seed == 0 ? 400 : seed);
            Sample sample = Sample.of(
                    format.equals("ods") ? OdsFile.zip("content.xml", odsContent(items)) : excel(format, items));

            assertThat(sample.rows())
                    .as("seed %d", seed)
                    .isEqualTo(items.stream().map(Item::expected).toList());
            assertThat(sample.notes()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "ods"})
    void damagedFilesAreReadOrRefusedButNeverCrash(String format) throws IOException {
        Random random = new Random(3);
        List<Item> items = items(random, 4);
        byte[] intact = format.equals("ods") ? odsContent(items).getBytes(UTF_8) : excel(format, items);
        Set<String> outcomes = new HashSet<>();
        for (int i = 0; i < 500; i++) {
            byte[] file = i % 10 == 0 ? Arrays.copyOf(intact, 9 + random.nextInt(intact.length)) : intact.clone();
            random.ints(1 + random.nextInt(4), 8, file.length)
                    .forEach(position -> file[position] = (byte) random.nextInt());
            try {
                outcomes.add(
                        Sample.of(format.equals("ods") ? OdsFile.zip("content.xml", new String(file, UTF_8)) : file)
                                .detected()
                                .get("format"));
            } catch (Unreadable refused) {
                outcomes.add(refused.fault().code());
            }
        }
        assertThat(outcomes).contains(format, "format").isSubsetOf(format, "format", "required");
    }

    private static List<Item> items(Random random, int count) {
        return Stream.generate(() -> new Item(
                        random.ints(1 + random.nextInt(3), 0, PIECES.size())
                                .mapToObj(PIECES::get)
                                .collect(Collectors.joining()),
                        BigDecimal.valueOf(random.nextInt(), random.nextInt(5)),
                        LocalDate.of(1901, 1, 1).plusDays(random.nextInt(70_000)),
                        random.nextBoolean()))
                .limit(count)
                .toList();
    }

    private static byte[] excel(String format, List<Item> items) throws IOException {
        try (Workbook book = format.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook()) {
            CellStyle date = book.createCellStyle();
            date.setDataFormat(book.createDataFormat().getFormat("d mmm yyyy"));
            book.createSheet("Empty");
            Sheet sheet = book.createSheet("Data");
            var header = sheet.createRow(0);
            HEADERS.forEach(name -> header.createCell(HEADERS.indexOf(name)).setCellValue(name));
            for (Item item : items) {
                var row = sheet.createRow(sheet.getLastRowNum() + 1);
                row.createCell(0).setCellValue(item.code());
                row.createCell(1).setCellValue(item.price().doubleValue());
                row.createCell(2).setCellValue(item.born());
                row.getCell(2).setCellStyle(date);
                row.createCell(3).setCellValue(item.blocked());
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static String odsContent(List<Item> items) {
        Stream<String> rows = items.stream()
                .map(item -> OdsFile.row(
                        OdsFile.text(item.code()
                                .replace("&", "&amp;")
                                .replace("<", "&lt;")
                                .replace("\n", "<text:line-break/>")),
                        OdsFile.cell("office:value-type='float' office:value='" + item.price() + "'", "###"),
                        OdsFile.cell("office:value-type='date' office:date-value='" + item.born() + "'", null),
                        OdsFile.cell(
                                "office:value-type='boolean' office:boolean-value='" + item.blocked() + "'", null)));
        String header = OdsFile.row(HEADERS.stream().map(OdsFile::text).toArray(String[]::new));
        return OdsFile.content(
                OdsFile.table("Empty") + OdsFile.table("Data", header, rows.collect(Collectors.joining())));
    }
}
