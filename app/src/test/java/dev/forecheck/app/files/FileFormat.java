package dev.forecheck.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.TableWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes rows, which all have the same members in the same order, as a file of each format. */
enum FileFormat {
    CSV,
    GERMAN_CSV,
    TSV,
    XLSX,
    JSON,
    JSON_LINES;

    byte[] write(List<ObjectNode> rows) throws IOException {
        return this == XLSX ? workbook(rows) : text(rows).getBytes(UTF_8);
    }

    String text(List<ObjectNode> rows) {
        return switch (this) {
            case CSV, XLSX -> delimited(rows, ",");
            case GERMAN_CSV -> delimited(rows, ";");
            case TSV -> delimited(rows, "\t");
            case JSON -> JsonNodeFactory.instance.arrayNode().addAll(rows).toPrettyString();
            case JSON_LINES -> rows.stream().map(JsonNode::toString).collect(Collectors.joining("\n"));
        };
    }

    private String delimited(List<ObjectNode> rows, String delimiter) {
        return Stream.concat(
                        Stream.of(String.join(delimiter, headers(rows))),
                        rows.stream()
                                .map(row -> row.valueStream().map(this::cell).collect(Collectors.joining(delimiter))))
                .collect(Collectors.joining("\r\n"));
    }

    private String cell(JsonNode value) {
        if (value.isNumber()) {
            return value.decimalValue().toPlainString().replace('.', this == GERMAN_CSV ? ',' : '.');
        }
        String text = value.isContainerNode() ? value.toString() : value.asText("");
        return text.contains(",") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private static byte[] workbook(List<ObjectNode> rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        TableWriter writer = TableWriter.xlsx(
                bytes,
                "Export",
                headers(rows).stream()
                        .map(name -> new Column(name, Column.Type.TEXT))
                        .toList());
        for (ObjectNode row : rows) {
            writer.write(row.valueStream().toList());
        }
        writer.finish();
        return bytes.toByteArray();
    }

    private static List<String> headers(List<ObjectNode> rows) {
        return rows.get(0).propertyStream().map(member -> member.getKey()).toList();
    }
}
