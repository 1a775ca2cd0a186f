package dev.forecheck.platform.imports.internal.assembly;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.imports.PricedLines;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.imports.internal.layout.ImportFinding;
import dev.forecheck.platform.imports.internal.options.ImportColumns;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.Row;
import dev.forecheck.tabular.Value;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds one record of an upload as a JSON document. It remembers the rows that its values came from, so that a
 * violation can be reported at its row and column.
 */
public final class UploadedRecord {
    /**
     * This index identifies the record in {@link FileRecords}, which counts records from zero in the order of the file.
     */
    public final int index;

    public final ObjectNode document = JsonNodeFactory.instance.objectNode();

    /**
     * These errors concern single values, such as a cell that cannot be parsed. The rest of the record is still
     * validated.
     */
    public final List<Violation> fieldErrors = new ArrayList<>();

    /** These errors, such as a malformed row, reject the record without any further validation. */
    public final List<ImportFinding> fatalErrors = new ArrayList<>();

    /**
     * These warnings are grouped in the report, where they appear once for each column instead of once for each row.
     */
    public final List<ImportFinding> columnWarnings = new ArrayList<>(0);

    private final FileLayout layout;
    private final @Nullable Row recordRow;
    private final List<Row> lineRows = new ArrayList<>();

    /**
     * This map holds, by field name, the row that supplied the field's value if that was not the record's first row.
     */
    private final Map<String, Row> laterRows = new HashMap<>();

    private final Set<String> conflictingFields = new HashSet<>();

    /**
     * Assembles a record from its rows, and collects the errors and warnings that arise from reading them.
     *
     * @param recordRow the row with the record's own fields, or null for lines whose record is missing from the main
     *     file
     * @param mergedRows the further rows with the same key that the {@code distinct} option merges into the record
     */
    UploadedRecord(FileLayout layout, int index, @Nullable Row recordRow, Stream<Row> mergedRows, List<Row> lines) {
        this.layout = layout;
        this.index = index;
        this.recordRow = recordRow;
        if (recordRow != null && !layout.isFlat()) {
            recordRow.malformed().ifPresent(fault -> fatalErrors.add(ImportFinding.of(UploadedFiles.FILE, fault)));
        }
        for (Row line : lines) {
            line.malformed()
                    .ifPresentOrElse(fault -> fatalErrors.add(ImportFinding.of(layout.linesPartName(), fault)), () -> {
                        if (recordRow == null) {
                            fatalErrors.add(orphanLineError(line));
                        }
                    });
        }
        if (recordRow != null && fatalErrors.isEmpty()) {
            layout.recordFields().forEach(field -> set(document, field, recordRow.value(field.name())));
            if (layout.valueOptions().distinct()) {
                mergedRows.forEach(row -> layout.recordFields().forEach(field -> mergeValue(field, row)));
            }
            lines.forEach(this::addLine);
            if (layout.lines() == null) {
                layout.resource().linesField().ifPresent(field -> applyOptionsToNestedLines(field, recordRow));
            }
        }
    }

    public int rowNumber() {
        return recordRow == null ? 0 : recordRow.number();
    }

    public Optional<Row> recordRow() {
        return Optional.ofNullable(recordRow);
    }

    public List<Row> lineRows() {
        return lineRows;
    }

    public Optional<String> foldedKey() {
        return Optional.ofNullable(document.path(layout.keyFieldName()).textValue())
                .filter(Keys::storable)
                .map(Keys::fold);
    }

    /**
     * Adds a warning that the report groups by column. In a strict import it is a fatal error for the record instead.
     */
    public void addColumnWarning(ImportFinding warning) {
        (layout.strict() ? fatalErrors : columnWarnings).add(warning);
    }

    /** Returns a finding that adds to the violation the row and column of the upload that its value came from. */
    public ImportFinding locate(Violation violation) {
        return new FindingLocator(layout, document, recordRow, lineRows, laterRows).locate(violation);
    }

    private void addLine(Row row) {
        if (layout.isFlat() && row.number() != rowNumber()) {
            layout.recordFields().forEach(field -> mergeValue(field, row));
        }
        if (layout.isFlat() && !layout.containsLine(row)) {
            return;
        }
        String lines = layout.resource().linesField().orElseThrow().name();
        int lineIndex = lineRows.size();
        ObjectNode line = document.withArrayProperty(lines).addObject();
        lineRows.add(row);
        layout.lineFields().forEach(field -> set(line, field, row.value(field.name()), lines, lineIndex));
        layout.pricing().filter(any -> row.given(PricedLines.PRICE).isEmpty()).ifPresent(pricing -> {
            Value amount = row.value(PricedLines.AMOUNT);
            Optional<JsonNode> price = amount.json().isNumber()
                    ? pricing.priceFor(line, amount.json().decimalValue()).map(DecimalNode::valueOf)
                    : Optional.empty();
            set(
                    line,
                    layout.field(PricedLines.PRICE).orElseThrow(),
                    new Value(price.orElse(MissingNode.getInstance()), amount.fault(), amount.note()),
                    lines,
                    lineIndex);
        });
    }

    /**
     * Applies the import options, such as defaults and replacements, to lines that are nested in their record as a JSON
     * array.
     */
    private void applyOptionsToNestedLines(Field lines, Row row) {
        JsonNode list = document.path(lines.name());
        for (int lineIndex = 0; lineIndex < list.size(); lineIndex++) {
            if (list.get(lineIndex) instanceof ObjectNode line) {
                for (Field field : ImportColumns.writable(lines.lines())) {
                    Value transformed = row.value(field.name(), line.path(field.name()));
                    set(
                            line,
                            field,
                            transformed.json().isMissingNode() ? new Value(line.path(field.name()), null) : transformed,
                            lines.name(),
                            lineIndex);
                }
            }
        }
    }

    /**
     * Merges the value that a further row gives for one of the record's own fields. The row may repeat the value, leave
     * it empty, or supply one that was missing so far. A different value is an error, or only a warning with the
     * {@code distinct} option.
     */
    private void mergeValue(Field field, Row row) {
        String name = field.name();
        if (row.given(name).isEmpty()
                || conflictingFields.contains(name)
                || fieldErrors.stream().anyMatch(error -> error.pointer().equals("/" + name))) {
            return;
        }
        Value value = row.value(name);
        Row first = laterRows.getOrDefault(name, requireNonNull(recordRow));
        Value earlier = first.value(name);
        boolean stillEmpty = first.given(name).isEmpty() || !earlier.given();
        if (value.given()
                && (stillEmpty
                        || (value.fault() != null && !layout.valueOptions().distinct()))) {
            laterRows.put(name, row);
            set(document, field, value);
        } else if (value.given() && !Keys.same(text(earlier), text(value))) {
            Violation differs = Violation.error("ambiguous")
                    .param(
                            "value",
                            value.fault() == null
                                    ? text(value)
                                    : row.given(name).orElse(""))
                    .param("other", text(earlier))
                    .param("first", first.number())
                    .at(name);
            conflictingFields.add(name);
            if (layout.valueOptions().distinct()) {
                addColumnWarning(ImportFinding.at(
                        UploadedFiles.FILE, layout.file(), row, /* field= */ name, differs.variant("distinct")));
            } else {
                laterRows.put(name, row);
                fieldErrors.add(differs.variant("rows"));
            }
        }
    }

    private static String text(Value value) {
        return value.json().isContainerNode()
                ? value.json().toString()
                : value.json().asText();
    }

    private void set(ObjectNode target, Field field, Value value, Object... parent) {
        JsonNode rounded = layout.valueOptions().round()
                ? DecimalRounding.rounded(field, value.json()).orElse(null)
                : null;
        if (!value.json().isMissingNode()) {
            target.set(field.name(), rounded == null ? value.json() : rounded);
        }
        Fault fault = value.fault();
        Fault warning = value.note();
        if (fault == null && warning == null && rounded == null) {
            return;
        }
        Object[] path =
                Stream.concat(Stream.of(parent), Stream.of(field.name())).toArray();
        if (fault != null) {
            fieldErrors.add(ImportFinding.toViolation(fault).at(path));
        }
        if (warning != null) {
            addColumnWarning(locate(ImportFinding.toViolation(warning).at(path)));
        }
        if (rounded != null) {
            addColumnWarning(locate(Violation.warning("rounded")
                    .param("value", value.json().decimalValue())
                    .param("rounded", rounded.decimalValue())
                    .at(path)));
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
