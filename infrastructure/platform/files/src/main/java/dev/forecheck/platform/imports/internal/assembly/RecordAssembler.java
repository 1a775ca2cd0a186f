package dev.forecheck.platform.imports.internal.assembly;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.imports.PricedLines;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.imports.internal.layout.ImportFinding;
import dev.forecheck.platform.imports.internal.layout.NestedMembers;
import dev.forecheck.platform.imports.internal.options.ImportColumns;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.internal.checks.StatedNumbers;
import dev.forecheck.tabular.Row;
import dev.forecheck.tabular.Value;
import dev.forecheck.validation.Violation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the JSON document of each imported record from its rows. Every value is set through {@link CellAccounting},
 * which reports each cell that is refused, changed or left out.
 */
final class RecordAssembler {
    private final FileLayout layout;
    private final CellAccounting accounting;
    private final NestedMembers nestedMembers;

    RecordAssembler(FileLayout layout, CellAccounting accounting) {
        this.layout = layout;
        this.accounting = accounting;
        this.nestedMembers = new NestedMembers(layout);
    }

    /**
     * Assembles a record from its rows, and collects the errors and warnings that arise from reading them.
     *
     * @param recordRow the row with the record's own fields, or null for lines whose record is missing from the main
     *     file
     * @param mergedRows the further rows with the same key that the {@code distinct} option merges into the record
     */
    UploadedRecord assemble(int index, @Nullable Row recordRow, Stream<Row> mergedRows, List<Row> lines) {
        UploadedRecord record = new UploadedRecord(layout, index, recordRow);
        if (recordRow != null && !layout.isFlat()) {
            recordRow
                    .malformed()
                    .ifPresent(fault -> record.fatalErrors.add(ImportFinding.of(UploadedFiles.FILE, fault)));
        }
        for (Row line : lines) {
            line.malformed()
                    .map(fault -> ImportFinding.of(layout.linesPartName(), fault))
                    .or(() -> recordRow == null ? Optional.of(orphanLineError(line)) : Optional.empty())
                    .ifPresent(record.fatalErrors::add);
        }
        if (recordRow == null || !record.fatalErrors.isEmpty()) {
            return record;
        }
        for (Field field : layout.recordFields()) {
            accounting.store(record, record.document, field, recordRow, recordRow.value(field.name()));
        }
        RowMerger merger = new RowMerger(layout, accounting, record, recordRow);
        mergedRows.forEach(merger::merge);
        for (Row line : lines) {
            if (layout.isFlat() && line.number() != recordRow.number()) {
                merger.merge(line);
            }
            if (!layout.isFlat() || layout.containsLine(line)) {
                addLine(record, line);
            }
        }
        if (layout.hasNestedLines()) {
            applyOptionsToNestedLines(record, layout.resource().linesField().orElseThrow(), recordRow);
        }
        return record;
    }

    private void addLine(UploadedRecord record, Row row) {
        String lines = layout.resource().linesField().orElseThrow().name();
        int lineIndex = record.lineRows.size();
        ObjectNode line = record.document.withArrayProperty(lines).addObject();
        record.lineRows.add(row);
        for (Field field : layout.lineFields()) {
            accounting.store(record, line, field, row, row.value(field.name()), lines, lineIndex);
        }
        if (layout.pricing().isPresent() && row.given(PricedLines.PRICE).isEmpty()) {
            derivePrice(record, line, row, row.value(PricedLines.AMOUNT), lines, lineIndex);
        }
    }

    /** Sets the unit price of a line that has none from the line's amount. */
    private void derivePrice(UploadedRecord record, ObjectNode line, Row row, Value amount, Object... linePath) {
        Optional<JsonNode> price = amount.json().isNumber()
                ? layout.pricing()
                        .orElseThrow()
                        .priceFor(line, amount.json().decimalValue())
                        .map(DecimalNode::valueOf)
                : Optional.empty();
        accounting.store(
                record,
                line,
                layout.field(PricedLines.PRICE).orElseThrow(),
                row,
                new Value(price.orElse(MissingNode.getInstance()), amount.fault(), amount.note()),
                linePath);
    }

    /** Applies the import options, such as maps and defaults, to lines that are nested in their record as a JSON array. */
    private void applyOptionsToNestedLines(UploadedRecord record, Field lines, Row row) {
        JsonNode list = record.document.path(lines.name());
        List<Field> fields = ImportColumns.writable(lines.lines());
        for (int lineIndex = 0; lineIndex < list.size(); lineIndex++) {
            if (list.get(lineIndex) instanceof ObjectNode line) {
                renameMembers(record, line, lines.name(), lineIndex);
                boolean needsPrice = layout.pricing().isPresent() && !line.hasNonNull(PricedLines.PRICE);
                for (Field field : fields) {
                    if (!line.has(field.name()) && row.lacks(field.name())) {
                        record.nestedDefaults.add(Map.entry(lineIndex, field.name()));
                    }
                    accounting.store(
                            record, line, field, row, nestedValue(row, line, field.name()), lines.name(), lineIndex);
                }
                if (needsPrice) {
                    derivePrice(record, line, row, nestedAmount(row, line), lines.name(), lineIndex);
                }
            }
        }
    }

    private void renameMembers(UploadedRecord record, ObjectNode line, String lines, int lineIndex) {
        for (String member : line.propertyStream().map(Map.Entry::getKey).toList()) {
            String field = nestedMembers.fieldOf(member);
            JsonNode value = field.equals(member) ? null : line.remove(member);
            if (value != null && !field.isEmpty() && line.putIfAbsent(field, value) != null) {
                record.fieldErrors.add(Violation.error("ambiguous")
                        .variant("columns")
                        .param("first", field)
                        .param("second", member)
                        .param("field", field)
                        .at(lines, lineIndex, field));
            }
        }
    }

    private static Value nestedValue(Row row, JsonNode line, String field) {
        Value transformed = row.value(field, line.path(field));
        return transformed.json().isMissingNode() ? new Value(line.path(field), null) : transformed;
    }

    /** Returns a nested line's amount, which JSON often gives as text so that no digit is lost. */
    private static Value nestedAmount(Row row, JsonNode line) {
        Value amount = nestedValue(row, line, PricedLines.AMOUNT);
        return StatedNumbers.numberIn(amount.json())
                .map(number -> new Value(DecimalNode.valueOf(number), null, amount.note()))
                .orElse(amount);
    }

    private ImportFinding orphanLineError(Row line) {
        Value key = line.value(layout.keyFieldName());
        Violation error = key.json().isTextual()
                ? Violation.error("not_found")
                        .variant("head")
                        .param("value", key.json().asText())
                : Optional.ofNullable(key.fault())
                        .map(ImportFinding::toViolation)
                        .orElse(Violation.error("required"));
        return ImportFinding.at(
                UploadedFiles.LINES, requireNonNull(layout.lines()), line, layout.keyFieldName(), error);
    }
}
