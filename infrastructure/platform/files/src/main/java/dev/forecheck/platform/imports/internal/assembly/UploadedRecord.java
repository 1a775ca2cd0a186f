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

/** One record of the upload as a JSON document, which remembers the rows that its values came from. */
public final class UploadedRecord {
    public final int index;
    public final ObjectNode document = JsonNodeFactory.instance.objectNode();

    /** Errors in single values. The rules still judge the rest. */
    public final List<Violation> fieldErrors = new ArrayList<>();

    /** Errors after which the record is not worth judging. */
    public final List<ImportFinding> fatalErrors = new ArrayList<>();

    /** Warnings that are said once for their column. */
    public final List<ImportFinding> columnWarnings = new ArrayList<>(0);

    private final FileLayout layout;
    private final @Nullable Row recordRow;
    private final List<Row> lineRows = new ArrayList<>();
    private final Map<String, Row> laterRows = new HashMap<>();
    private final Set<String> conflictingFields = new HashSet<>();

    /**
     * @param head null for lines whose record is not in the file
     * @param repeats further rows with its key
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

    public void addColumnWarning(ImportFinding warning) {
        (layout.strict() ? fatalErrors : columnWarnings).add(warning);
    }

    /** Returns the violation with the row and column in which its value stands. */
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

    /** Lines that JSON holds inside their record follow the options too. */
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

    /** A record's own column may be repeated or left empty on its further rows. With {@code distinct}, it may also differ. */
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
