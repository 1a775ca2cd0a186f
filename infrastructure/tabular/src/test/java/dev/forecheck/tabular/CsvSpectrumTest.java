package dev.forecheck.tabular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the CSV reader against the files and expected results of the csv-spectrum suite. */
class CsvSpectrumTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "comma_in_quotes",
                "empty",
                "empty_crlf",
                "escaped_quotes",
                "json",
                "newlines",
                "newlines_crlf",
                "quotes_and_newlines",
                "simple",
                "simple_crlf",
                "utf8"
            })
    void readsAsPublished(String name) throws IOException {
        String data = System.getProperty("forecheck.test.data", "");
        assumeTrue(!data.isEmpty(), "Set forecheck.test.data to the folder that holds csv-spectrum");
        Path folder = Path.of(data, "csv-spectrum");
        JsonNode expected =
                new ObjectMapper().readTree(folder.resolve(name + ".json").toFile());
        List<Column> columns = expected.get(0)
                .propertyStream()
                .map(member -> new Column(member.getKey(), Column.Type.TEXT))
                .toList();

        Sample sample = Sample.of(Files.readAllBytes(folder.resolve(name + ".csv")), ReadOptions.DETECT, columns);

        assertThat(sample.rows())
                .containsExactlyElementsOf(expected.valueStream()
                        .map(row -> row.valueStream().map(JsonNode::asText).collect(Collectors.joining("|")))
                        .toList());
    }
}
