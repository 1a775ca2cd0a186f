package dev.forecheck.platform.imports.internal.run;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.imports.FileColumns;
import dev.forecheck.platform.imports.internal.assembly.UploadedRecord;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.imports.internal.layout.ImportFinding;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.internal.checks.StatedNumbers;
import dev.forecheck.tabular.Part;
import dev.forecheck.tabular.Row;
import dev.forecheck.validation.Violation;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * Compares the totals, amounts and counts that a file states with those that are computed from its records, and warns of a
 * mismatch.
 */
final class StatedTotals {
    private StatedTotals() {}

    /**
     * Adds a warning to the record for each stated total that differs from the computed one. In the row of a line, a
     * column may match either the line's amount or the record's total, because headers do not reliably tell the two
     * apart.
     */
    static void compare(FileLayout layout, UploadedRecord uploaded, ObjectNode computed) {
        List<BigDecimal> totals = computedAmounts(computed, layout.resource().fields());
        JsonNode lines = layout.resource()
                .linesField()
                .map(field -> computed.path(field.name()))
                .orElse(MissingNode.getInstance());
        List<Row> rows = uploaded.lineRows();
        List<Field> lineFields = FileColumns.ofLines(layout.resource());
        for (Field totalField : layout.isFlat() ? List.<Field>of() : layout.fileTotals()) {
            uploaded.recordRow()
                    .ifPresent(row -> compare(uploaded, UploadedFiles.FILE, layout.file(), row, totalField, totals));
        }
        for (int index = 0; index < rows.size(); index++) {
            List<BigDecimal> amounts = computedAmounts(lines.path(index), lineFields);
            for (Field totalField : layout.lineTotals()) {
                boolean isLineField = lineFields.contains(totalField);
                compare(
                        uploaded,
                        layout.linesPartName(),
                        requireNonNull(layout.lines()),
                        rows.get(index),
                        totalField,
                        Stream.concat(
                                        (isLineField ? amounts : totals).stream(),
                                        (isLineField ? totals : amounts).stream())
                                .toList());
            }
        }
    }

    private static void compare(
            UploadedRecord uploaded, String partName, Part part, Row row, Field totalField, List<BigDecimal> computed) {
        List<BigDecimal> stated = row.readings(totalField.name());
        boolean agrees = stated.stream()
                .anyMatch(number -> computed.stream().anyMatch(expected -> StatedNumbers.agrees(number, expected)));
        if (!stated.isEmpty() && !computed.isEmpty() && !agrees) {
            uploaded.addColumnWarning(ImportFinding.at(
                    partName,
                    part,
                    row,
                    totalField.name(),
                    Violation.warning("mismatch")
                            .param("value", row.given(totalField.name()).orElse(""))
                            .param("computed", computed.get(0))));
        }
    }

    private static List<BigDecimal> computedAmounts(JsonNode document, List<Field> fields) {
        return fields.stream()
                .filter(StatedNumbers::isComputedNumber)
                .map(field -> document.path(field.name()))
                .filter(JsonNode::isNumber)
                .map(JsonNode::decimalValue)
                .toList();
    }
}
