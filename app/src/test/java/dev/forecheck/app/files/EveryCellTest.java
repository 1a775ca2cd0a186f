package dev.forecheck.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.app.files.RandomTable.Cell;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Imports seeded random files in every layout and format, with random options. Each cell must be stored as it is meant,
 * or the report must name its column. A clean file must be stored whole, without any warning.
 */
@QuarkusTest
class EveryCellTest extends FilesTest {
    private static final long SEED = Long.getLong("differential.seed", 1);
    private static final int FILES = Integer.getInteger("differential.documents", 120);

    private final Random random = new Random(SEED);
    private int storedAsMeant;
    private int explained;

    @Test
    void aCellIsStoredAsItIsMeantOrTheReportNamesItsColumn() throws IOException {
        masterData();
        for (int index = 0; index < FILES; index++) {
            boolean clean = index % 4 == 0;
            boolean orders = random.nextInt(3) > 0;
            boolean distinct = random.nextBoolean();
            RandomTable table = new RandomTable(random, clean);
            for (int record = random.nextInt(4); record >= 0; record--) {
                String key = own + "-" + index + "-" + record;
                if (orders) {
                    table.addOrder(key, own + "C", own + "P");
                } else {
                    table.addEmployee(key, distinct);
                }
            }
            check(orders ? "sales/orders" : "hr/employees", new RandomUpload(random, table, clean, distinct), clean);
        }

        assertThat(explained).as("cells that needed a finding").isGreaterThan(FILES / 4);
        assertThat(storedAsMeant).isGreaterThan(10 * FILES);
    }

    private void check(String resource, RandomUpload upload, boolean clean) throws IOException {
        Answer answer = upload.send(files(), resource);
        JsonNode report = answer.json();
        String what = upload + "\n" + report.path("errors") + report.path("warnings");
        assertThat(answer.status()).as(what).isIn(200, 422);
        if (clean) {
            assertThat(answer.at("/errorCount") + " " + answer.at("/warningCount"))
                    .as(what)
                    .isEqualTo("0 0");
        }
        int missing = 0;
        for (Map.Entry<String, List<Map<String, Cell>>> record :
                upload.records().entrySet()) {
            Answer stored = get(resource + "/" + record.getKey());
            if (stored.status() == 404) {
                missing++;
            } else {
                checkRecord(record.getValue(), stored.json(), upload, report, what);
            }
        }
        if (report.get("records").asInt() > 0) {
            assertThat(missing).as(what).isEqualTo(report.get("rejected").asInt());
        }
        assertThat(report.get("errorCount").asInt() > 0).as(what).isEqualTo(missing > 0);
    }

    private void checkRecord(
            List<Map<String, Cell>> rows, JsonNode stored, RandomUpload upload, JsonNode report, String what) {
        assertThat(stored.path("lines")).as(what).hasSize(stored.has("lines") ? rows.size() : 0);
        for (int index = 0; index < rows.size(); index++) {
            for (String field : rows.get(index).keySet()) {
                Cell cell = rows.get(index).get(field);
                JsonNode value = (RandomTable.LINE_FIELDS.contains(field)
                                ? stored.get("lines").get(index)
                                : stored)
                        .get(field);
                String header = upload.headers.get(field);
                if (cell == null || isMeant(cell, value)) {
                    storedAsMeant++;
                    continue;
                }
                explained++;
                // Listing a column as ignored is enough only if no other value is stored in its place.
                boolean ignored = value.isNull()
                        && report.get("ignoredColumns")
                                .valueStream()
                                .anyMatch(name -> name.asText().equals(header));
                Stream<String> named = report.get("warnings")
                        .valueStream()
                        .map(warning -> warning.path("column").asText().equals("lines")
                                ? upload.headers.get(warning.get("field").asText())
                                : warning.path("column").asText());
                assertThat(ignored || named.anyMatch(header::equals))
                        .as("%s was stored as %s from %s", cell, value, what)
                        .isTrue();
            }
        }
        if (stored.hasNonNull("endDate")) {
            assertThat(rows)
                    .as("rows of the stored person that give an end date, in %s", what)
                    .anyMatch(row ->
                            row.get("endDate") != null && isMeant(row.get("firstName"), stored.get("firstName")));
        }
    }

    private static boolean isMeant(Cell cell, JsonNode value) {
        return cell.meant() instanceof BigDecimal number
                ? value.isNumber() && value.decimalValue().compareTo(number) == 0
                : value.isTextual() && value.textValue().equals(cell.meant());
    }
}
