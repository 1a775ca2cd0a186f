package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.values.Numbers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the writers and the readers together, on random rows and randomly damaged files with fixed seeds. */
@Tag("slow")
class RoundTripTest {
    private static final List<String> PIECES = List.of(
            "NULL",
            "null",
            "\\N",
            "'",
            "=",
            "+49 30 1234",
            "-",
            "@",
            "00123",
            "#N/A",
            "\"",
            ",",
            ";",
            "|",
            "\t",
            "\n",
            "\r\n",
            "\r",
            " ",
            "_x0041_",
            "_x000D",
            "\u0001",
            "\uFFFF",
            "<&>",
            "é",
            "e\u0301",
            "王",
            "👩‍🎨",
            "1,5",
            "2020-05-04",
            "=\"1\"",
            "x");

    @ParameterizedTest
    @ValueSource(strings = {"csv", ";,", "\t.", ",,", "xlsx"})
    void whatIsWrittenReadsBackUnchanged(String format) throws IOException {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            List<List<JsonNode>> rows = Stream.generate(() -> row(random))
                    .limit(seed == 0 ? 1200 : seed)
                    .toList();
            assertThat(Sample.of(written(format, rows)).values())
                    .as("seed %d", seed)
                    .containsExactlyElementsOf(rows);
        }
    }

    @Test
    void formulasStayText() throws IOException {
        List<JsonNode> row = new ArrayList<>(Collections.nCopies(Sample.COLUMNS.size(), NullNode.getInstance()));
        row.set(0, TextNode.valueOf("=1+1"));
        row.set(1, TextNode.valueOf("+49 30 1234"));
        assertThat(new String(written("csv", List.of(row)), UTF_8)).contains("\n'=1+1,'+49 30 1234,");
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(written("xlsx", List.of(row))))) {
            assertThat(book.getSheetAt(0).getRow(1).getCell(0).getCellType()).isEqualTo(CellType.STRING);
            assertThat(book.getSheetAt(0).getRow(1).getCell(1).getStringCellValue())
                    .isEqualTo("+49 30 1234");
        }
    }

    @Test
    void damagedFilesAreReadOrRefusedButNeverCrash() throws IOException {
        Random random = new Random(1);
        List<List<JsonNode>> rows = Stream.generate(() -> row(random)).limit(5).toList();
        List<byte[]> files = List.of(
                written("csv", rows),
                written("xlsx", rows),
                "[{\"code\": \"A\", \"price\": 1.5e3, \"born\": \"4 May 20\", \"x\": [1, {}]}]".getBytes(UTF_8),
                "code;price;born\nA;1.234,5 €;25.03.90\nB;(5);May 4, 2020\n".getBytes(UTF_8));
        Set<String> outcomes = new HashSet<>();
        for (int i = 0; i < 600; i++) {
            byte[] file = files.get(i % files.size()).clone();
            random.ints(3, 0, file.length)
                    .forEach(position -> file[position] =
                            random.nextBoolean() ? (byte) random.nextInt() : file[random.nextInt(file.length)]);
            try {
                outcomes.add(Sample.of(file).detected().get("format"));
            } catch (Unreadable refused) {
                outcomes.add(refused.fault().code());
            }
        }
        assertThat(outcomes).contains("csv", "json", "format", "malformed_row");
    }

    private static List<JsonNode> row(Random random) {
        List<JsonNode> row = new ArrayList<>(List.of(
                text(random),
                text(random),
                Numbers.toValue(BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(5)))
                        .json(),
                Numbers.toValue(BigDecimal.valueOf(random.nextInt())).json(),
                TextNode.valueOf(LocalDate.of(1, 1, 1)
                        .plusDays(random.nextInt(3_652_058))
                        .toString()),
                TextNode.valueOf(
                        LocalDate.of(1899, 12, 1).plusDays(random.nextInt(200)).toString()),
                BooleanNode.valueOf(random.nextBoolean())));
        row.set(1 + random.nextInt(row.size() - 1), NullNode.getInstance());
        return row;
    }

    private static JsonNode text(Random random) {
        String text = Cell.trim(random.ints(1 + random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining()));
        return TextNode.valueOf(text.isEmpty() ? "x" : text);
    }

    private static byte[] written(String format, List<List<JsonNode>> rows) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TableWriter writer = switch (format) {
            case "csv" -> TableWriter.csv(out, Sample.COLUMNS);
            case "xlsx" -> TableWriter.xlsx(out, "data", Sample.COLUMNS);
            default -> TableWriter.csv(out, Sample.COLUMNS, format.charAt(0), format.charAt(1));
        };
        for (List<JsonNode> row : rows) {
            writer.write(row);
        }
        writer.finish();
        return out.toByteArray();
    }
}
