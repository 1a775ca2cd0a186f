package dev.forecheck.platform.imports;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.tabular.Part;
import dev.forecheck.tabular.Row;
import dev.forecheck.validation.Violation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** Compares the totals and amounts that a file states with those that its records come to. */
final class Sums {
    private Sums() {}

    /** On a row of a line, either column may hold either sum: headers do not tell them apart. */
    static void compare(Layout layout, UploadedRecord uploaded, ObjectNode computed) {
        List<BigDecimal> totals = values(computed, layout.resource().fields());
        JsonNode lines = layout.resource()
                .linesField()
                .map(field -> computed.path(field.name()))
                .orElse(MissingNode.getInstance());
        List<Row> rows = uploaded.lineRows();
        if (!layout.flat()) {
            uploaded.head()
                    .ifPresent(row -> compare(
                            uploaded, UploadedFiles.FILE, layout.file(), row, layout.sums(layout.file()), totals));
        }
        for (int index = 0; index < rows.size(); index++) {
            Part part = requireNonNull(layout.lines());
            List<BigDecimal> amounts = values(lines.path(index), FileColumns.ofLines(layout.resource()));
            for (Field sum : layout.sums(part)) {
                boolean ofLine = FileColumns.ofLines(layout.resource()).contains(sum);
                compare(
                        uploaded,
                        layout.linesName(),
                        part,
                        rows.get(index),
                        List.of(sum),
                        Stream.concat((ofLine ? amounts : totals).stream(), (ofLine ? totals : amounts).stream())
                                .toList());
            }
        }
    }

    private static void compare(
            UploadedRecord uploaded, String name, Part part, Row row, List<Field> sums, List<BigDecimal> computed) {
        for (Field sum : sums) {
            List<BigDecimal> stated = row.readings(sum.name()).stream()
                    .filter(number -> Math.abs((long) number.scale()) < 100)
                    .toList();
            if (!stated.isEmpty()
                    && !computed.isEmpty()
                    && stated.stream()
                            .noneMatch(number -> computed.stream()
                                    .anyMatch(own ->
                                            own.compareTo(number.setScale(own.scale(), RoundingMode.HALF_UP)) == 0))) {
                uploaded.note(Finding.at(
                        name,
                        part,
                        row,
                        sum.name(),
                        Violation.warning("mismatch")
                                .param("value", row.given(sum.name()).orElse(""))
                                .param("computed", computed.get(0))));
            }
        }
    }

    private static List<BigDecimal> values(JsonNode document, List<Field> fields) {
        return fields.stream()
                .filter(FileColumns::isSum)
                .map(field -> document.path(field.name()))
                .filter(JsonNode::isNumber)
                .map(JsonNode::decimalValue)
                .toList();
    }
}
