package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests which JSON objects are taken for a wrapper around the records, and the limit on columns. */
class JsonShapesTest {
    private static final List<Column> ORDERS = List.of(
            new Column("number", Column.Type.TEXT, true),
            new Column("status", Column.Type.TEXT),
            new Column("lines", Column.Type.JSON),
            new Column("product", Column.Type.TEXT, true),
            new Column("quantity", Column.Type.WHOLE));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"rows\":%s}",
                "\uFEFF {\"größe\": 2,\r\n \"meta\": {\"tags\": [1]}, \"data\" :\n %s, \"next\": null}\n",
                "{\"errors\": [], \"links\": [{\"rel\": \"self\"}], \"value\": %s, \"ids\": [[1], 2]}"
            })
    void aWrappedArrayIsRead(String wrapper) {
        Sample sample = Sample.of(wrapper.formatted("[{\"code\": \"A\", \"price\": 1.5}, {\"code\": \"B\"}]"));

        assertThat(sample.rows()).containsExactly("A|1.5", "B");
        assertThat(sample.numbers()).containsExactly(1, 2);
        assertThat(sample.detected()).containsEntry("format", "json");
        assertThat(sample.notes()).isEmpty();
    }

    @Test
    void aWrapperMayBeLargerThanARecord() {
        String record = "{\"code\": \"" + "x".repeat(500) + "\"}";
        String file =
                "{\"about\": \"" + "y".repeat(9000) + "\", \"rows\": [" + (record + ",").repeat(2999) + record + "]}";

        assertThat(Sample.of(file).rows()).hasSize(3000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'lines': [{'product': 'A', 'quantity': 1}, {'product': 'B'}]}",
                "{'number': 'N', 'lines': [{'product': 'A', 'quantity': 1}, {'product': 'B'}]}",
                "{'number': 'N', 'items': [{'product': 'A', 'quantity': 1}, {'product': 'B'}]}",
                "{'number': 'N', 'notes': []}"
            })
    void aRecordWithAnArrayStaysOneRecord(String file) {
        Sample sample = orders(file);

        assertThat(sample.rows()).hasSize(1);
        assertThat(sample.detected()).containsEntry("format", "jsonl");
    }

    @Test
    void dataBesideTheArrayIsNamed() {
        Sample sample = orders("{'status': 'ok', 'old': [{'number': 'O'}], 'new': [{'number': 'N', 'product': 'A'}]}");

        assertThat(sample.rows()).containsExactly("N|A");
        assertThat(sample.notes())
                .singleElement()
                .satisfies(note -> assertThat(note.params()).containsEntry("others", List.of("status", "old")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"code\": 1, \"code\": 2}]}", "{\"code\": 1}", "{\"code\": 1}], }"})
    void anErrorInAWrapperHasItsLine(String rest) {
        Fault fault = Sample.refusal("{\n\"rows\": [\n" + rest);

        assertThat(fault.key()).isEqualTo("malformed_row.json");
        assertThat(fault.params()).containsEntry("line", 3);
    }

    @Test
    void theNumberOfColumnsIsLimited() {
        String atLimit =
                IntStream.range(0, 1000).mapToObj("{\"m%d\": 1}\n"::formatted).collect(Collectors.joining());

        assertThat(Sample.of(atLimit).ignored()).hasSize(1000);
        assertThat(Sample.refusal(atLimit + "{\"more\": 1}").key()).isEqualTo("limit.columns");
    }

    private static Sample orders(String file) {
        return Sample.of(file.replace('\'', '"').getBytes(UTF_8), ReadOptions.DETECT, ORDERS);
    }
}
