package dev.forecheck.platform.imports.internal.assembly;

import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.tabular.Row;
import dev.forecheck.tabular.Value;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Merges the values that further rows give for a record's own fields. A row may repeat a value, leave it empty, or
 * supply one that was missing so far. A different value is an error. With the {@code distinct} option it is a warning
 * instead, and the row then supplies nothing at all, because it may describe someone else.
 */
final class RowMerger {
    private final FileLayout layout;
    private final CellAccounting accounting;
    private final UploadedRecord record;
    private final Row firstRow;

    /**
     * This set holds the fields for which a conflict between a record's rows has been reported, so that the record gets
     * one error or warning for each field, however many of its rows differ there.
     */
    private final Set<String> reportedFields = new HashSet<>(0);

    RowMerger(FileLayout layout, CellAccounting accounting, UploadedRecord record, Row firstRow) {
        this.layout = layout;
        this.accounting = accounting;
        this.record = record;
        this.firstRow = firstRow;
    }

    void merge(Row row) {
        boolean distinct = layout.valueOptions().distinct();
        List<Field> supplied = new ArrayList<>(0);
        List<Field> differing = new ArrayList<>(0);
        for (Field field : layout.recordFields()) {
            String name = field.name();
            Value value = row.given(name).isEmpty() || hasError(name) ? null : row.value(name);
            if (value == null || !value.given()) {
                continue;
            }
            Row source = sourceOf(name);
            Value earlier = source.value(name);
            if (source.given(name).isEmpty() || !earlier.given() || (value.fault() != null && !distinct)) {
                supplied.add(field);
            } else if (!Keys.same(text(earlier), text(value))) {
                differing.add(field);
            }
        }
        if (distinct && !differing.isEmpty()) {
            leaveOut(row, differing, supplied);
            return;
        }
        for (Field field : differing) {
            record.fieldErrors.add(difference(field.name(), row).variant("rows"));
            record.laterRows.put(field.name(), row);
        }
        for (Field field : supplied) {
            record.laterRows.put(field.name(), row);
            accounting.store(record, record.document, field, row, row.value(field.name()));
        }
    }

    private void leaveOut(Row row, List<Field> differing, List<Field> supplied) {
        if (reportedFields.isEmpty()) {
            accounting.refuseIfKeyIsDamaged(record, row);
        }
        for (Field field : differing) {
            if (reportedFields.add(field.name())) {
                accounting.leftOut(
                        record, row, field, difference(field.name(), row).variant("distinct"));
            }
        }
        for (Field field : supplied) {
            if (reportedFields.add(field.name())) {
                Violation unused = Violation.warning("ambiguous")
                        .variant("contradictingRow")
                        .param("value", row.given(field.name()).orElse(""))
                        .param("first", firstRow.number())
                        .at(field.name());
                accounting.leftOut(record, row, field, unused);
            }
        }
    }

    private Violation difference(String name, Row row) {
        Value value = row.value(name);
        return Violation.error("ambiguous")
                .param(
                        "value",
                        value.fault() == null ? text(value) : row.given(name).orElse(""))
                .param("other", text(sourceOf(name).value(name)))
                .param("first", sourceOf(name).number())
                .at(name);
    }

    /**
     * Returns the row that has so far supplied this field's value, among the several rows that are merged into one
     * record.
     */
    private Row sourceOf(String name) {
        return record.laterRows.getOrDefault(name, firstRow);
    }

    private boolean hasError(String name) {
        return record.fieldErrors.stream().anyMatch(error -> error.pointer().equals("/" + name));
    }

    private static String text(Value value) {
        return value.json().isContainerNode()
                ? value.json().toString()
                : value.json().asText();
    }
}
