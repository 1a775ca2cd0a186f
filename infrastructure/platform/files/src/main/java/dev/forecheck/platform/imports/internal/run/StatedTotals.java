package dev.forecheck.platform.imports.internal.run;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.imports.FileColumns;
import dev.forecheck.platform.imports.internal.assembly.UploadedRecord;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.imports.internal.layout.ImportFinding;
import dev.forecheck.platform.imports.internal.options.ImportColumns;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.tabular.Part;
import dev.forecheck.tabular.Row;
import dev.forecheck.validation.Violation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** Compares the totals and amounts that a file states with those that its records come to. */
final class StatedTotals {
    private StatedTotals() {}

    /** On a row of a line, either column may hold either sum: headers do not tell them apart. */
    static void compare(FileLayout layout, UploadedRecord uploaded, ObjectNode computed) {
        List<BigDecimal> totals = values(computed, layout.resource().fields());
        JsonNode lines = layout.resource()
                .linesField()
                .map(field -> computed.path(field.name()))
                .orElse(MissingNode.getInstance());
        List<Row> rows = uploaded.lineRows();
        List<Field> lineFields = FileColumns.ofLines(layout.resource());
        for (Field sum : layout.flat() ? List.<Field>of() : layout.fileSums()) {
            uploaded.head().ifPresent(row -> compare(uploaded, UploadedFiles.FILE, layout.file(), row, sum, totals));
        }
        for (int index = 0; index < rows.size(); index++) {
            List<BigDecimal> amounts = values(lines.path(index), lineFields);
            for (Field sum : layout.lineSums()) {
                boolean ofLine = lineFields.contains(sum);
                compare(
                        uploaded,
                        layout.linesName(),
                        requireNonNull(layout.lines()),
                        rows.get(index),
                        sum,
                        Stream.concat((ofLine ? amounts : totals).stream(), (ofLine ? totals : amounts).stream())
                                .toList());
            }
        }
    }

    private static void compare(
            UploadedRecord uploaded, String name, Part part, Row row, Field sum, List<BigDecimal> computed) {
        List<BigDecimal> stated = row.readings(sum.name());
        boolean agrees = stated.stream()
                .anyMatch(number -> computed.stream()
                        .anyMatch(own -> own.compareTo(number.setScale(own.scale(), RoundingMode.HALF_UP)) == 0));
        if (!stated.isEmpty() && !computed.isEmpty() && !agrees) {
            uploaded.note(ImportFinding.at(
                    name,
                    part,
                    row,
                    sum.name(),
                    Violation.warning("mismatch")
                            .param("value", row.given(sum.name()).orElse(""))
                            .param("computed", computed.get(0))));
        }
    }

    private static List<BigDecimal> values(JsonNode document, List<Field> fields) {
        return fields.stream()
                .filter(ImportColumns::isSum)
                .map(field -> document.path(field.name()))
                .filter(JsonNode::isNumber)
                .map(JsonNode::decimalValue)
                .toList();
    }
}
