package dev.forecheck.platform.imports.internal.assembly;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.imports.PricedLines;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.imports.internal.layout.ImportFinding;
import dev.forecheck.platform.imports.internal.options.ImportColumns;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.tabular.Row;
import dev.forecheck.tabular.Value;
import dev.forecheck.validation.Violation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the JSON document of each record from its rows. Every value enters through {@link CellAccounting}. */
final class RecordAssembler {
    private final FileLayout layout;
    private final CellAccounting accounting;

    RecordAssembler(FileLayout layout, CellAccounting accounting) {
        this.layout = layout;
        this.accounting = accounting;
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
        if (layout.lines() == null) {
            layout.resource().linesField().ifPresent(field -> applyOptionsToNestedLines(record, field, recordRow));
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

    /**
     * Applies the import options, such as defaults and replacements, to lines that are nested in their record as a JSON
     * array.
     */
    private void applyOptionsToNestedLines(UploadedRecord record, Field lines, Row row) {
        JsonNode list = record.document.path(lines.name());
        for (int lineIndex = 0; lineIndex < list.size(); lineIndex++) {
            if (list.get(lineIndex) instanceof ObjectNode line) {
                for (Field field : ImportColumns.writable(lines.lines())) {
                    Value transformed = row.value(field.name(), line.path(field.name()));
                    Value value =
                            transformed.json().isMissingNode() ? new Value(line.path(field.name()), null) : transformed;
                    accounting.store(record, line, field, row, value, lines.name(), lineIndex);
                }
            }
        }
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
