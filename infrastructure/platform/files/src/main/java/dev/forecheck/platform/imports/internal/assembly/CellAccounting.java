package dev.forecheck.platform.imports.internal.assembly;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.imports.FileColumns;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.imports.internal.layout.IgnoredColumn;
import dev.forecheck.platform.imports.internal.layout.ImportFinding;
import dev.forecheck.platform.imports.internal.options.ImportColumns;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.platform.resource.Default;
import dev.forecheck.platform.resource.DefaultOfToday;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.LifeCycle;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.Row;
import dev.forecheck.tabular.Value;
import dev.forecheck.validation.Violation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Accounts for the cells of an upload. Each cell either enters its record as the file has it, or gets a finding here
 * that says why it was refused, changed, guessed at or left out. What concerns a whole file, such as a skipped row of
 * totals, is reported by {@code UploadContents} before any record exists.
 */
public final class CellAccounting {
    /**
     * This is the message key of the file reader's warning about a long number whose last digits a spreadsheet has
     * replaced by an exponent, as in 4.9151E+12.
     */
    private static final String LOST_DIGITS = "damaged.digits";

    private final FileLayout layout;
    private final List<IgnoredColumn> doubtfulColumns;

    CellAccounting(FileLayout layout, List<IgnoredColumn> doubtfulColumns) {
        this.layout = layout;
        this.doubtfulColumns = doubtfulColumns;
    }

    /**
     * Sets a field of a record or of one of its lines to a cell's value, rounded if an option asks for that.
     *
     * @param parent the path of the line within the record, which is empty for a field of the record itself
     */
    void store(UploadedRecord record, ObjectNode target, Field field, Row row, Value value, Object... parent) {
        JsonNode rounded = layout.valueOptions().rounded().contains(field.name())
                ? DecimalRounding.rounded(field, value.json()).orElse(null)
                : null;
        if (!value.json().isMissingNode()) {
            target.set(field.name(), rounded == null ? value.json() : rounded);
        }
        Fault fault = value.fault();
        Fault note = value.note();
        if (fault != null) {
            record.fieldErrors.add(ImportFinding.toViolation(fault).at(path(parent, field)));
        }
        if (note != null) {
            warn(record, ImportFinding.toViolation(note), path(parent, field));
        }
        if (rounded != null) {
            Violation warning = Violation.warning("rounded")
                    .param("value", value.json().decimalValue())
                    .param("rounded", rounded.decimalValue());
            warn(record, warning, path(parent, field));
        }
        if (mayBeOnePercent(field, row, value)) {
            Violation warning = Violation.warning("ambiguous")
                    .variant("onePercent")
                    .param("field", field.name())
                    .param("option", "percent");
            warn(record, warning, path(parent, field));
        }
    }

    /** Reports that a row's value for a field is not stored, because the row contradicts an earlier one. */
    void leftOut(UploadedRecord record, Row row, Field field, Violation reason) {
        record.addColumnWarning(ImportFinding.at(UploadedFiles.FILE, layout.file(), row, field.name(), reason));
    }

    /**
     * Rejects a record whose rows contradict each other if a spreadsheet has cut digits off their common key, as in
     * 4.9151E+12. The rows are then most likely different records, whose keys differed only in those digits.
     */
    void refuseIfKeyIsDamaged(UploadedRecord record, Row row) {
        String key = layout.keyFieldName();
        Fault note = row.value(key).note();
        if (note != null && note.key().equals(LOST_DIGITS)) {
            Violation error = ImportFinding.toViolation(note)
                    .variant("sharedKey")
                    .param("first", record.rowNumber())
                    .at(key);
            record.fatalErrors.add(ImportFinding.at(UploadedFiles.FILE, layout.file(), row, key, error));
        }
    }

    /**
     * Warns of each cell in a column that the import ignores, if the cell suggests that a stored value is wrong: it
     * names a second currency, or it seems to hold a value for a field that gets a default instead.
     *
     * @param document the record as it is about to be validated, which in an upsert includes the stored values
     */
    public void checkIgnoredColumns(UploadedRecord record, JsonNode document, boolean isNew) {
        for (IgnoredColumn column : doubtfulColumns) {
            boolean ofLines = column.meaning() instanceof IgnoredColumn.ValuesOf values
                    ? FileColumns.ofLines(layout.resource()).contains(values.field())
                    : layout.isFlat() || column.partName().equals(UploadedFiles.LINES);
            List<Row> rows =
                    ofLines ? record.lineRows() : record.recordRow().stream().toList();
            for (int index = 0; index < rows.size(); index++) {
                Row row = rows.get(index);
                JsonNode owner = ofLines
                        ? document.path(layout.resource()
                                        .linesField()
                                        .orElseThrow()
                                        .name())
                                .path(index)
                        : document;
                doubt(column, row, owner, isNew)
                        .ifPresent(warning -> record.addColumnWarning(column.finding(row, warning)));
            }
        }
    }

    private Optional<Violation> doubt(IgnoredColumn column, Row row, JsonNode owner, boolean isNew) {
        if (column.textIn(row).isEmpty()) {
            return Optional.empty();
        }
        if (column.meaning() instanceof IgnoredColumn.Currencies currencies) {
            return row.currency(column.position())
                    .filter(currency -> !currency.equals(currencies.first()))
                    .map(currency -> Violation.warning("format")
                            .variant("currencyColumn")
                            .param("value", currency)
                            .param("other", currencies.first()));
        }
        if (column.meaning() instanceof IgnoredColumn.ValuesOf values && getsDefault(values.field(), owner, isNew)) {
            return Optional.of(Violation.warning("defaulted")
                    .variant("ignoredColumn")
                    .param("field", values.field().name())
                    .param("target", values.target())
                    .suggesting(List.of(column.header() + ":" + values.target()))
                    .atParameter("map"));
        }
        return Optional.empty();
    }

    /** Tells whether a field that no column provides is filled by the {@code default} option or by the resource. */
    private boolean getsDefault(Field field, JsonNode owner, boolean isNew) {
        if (owner.hasNonNull(field.name())) {
            return isNew && layout.valueOptions().recipe().defaults().containsKey(field.name());
        }
        if (field.annotation(DefaultOfToday.class).isPresent()) {
            // This field defaults to today's value, such as the current list price. With history=true, which imports
            // records of the past, validation already warns about that default, so no second warning is needed.
            return !layout.request().write().history();
        }
        return field.annotation(Default.class).isPresent()
                || (field.name().equals(LifeCycle.STATUS)
                        && layout.resource().lifeCycle().isPresent())
                || (field.name().equals(layout.keyFieldName())
                        && layout.resource().keySequence().isPresent());
    }

    /**
     * Tells whether a fraction such as a discount is a bare 1, which is read as 100% but may mean 1%. The result is
     * false if the file also states amounts or totals, because comparing those with the computed ones reveals a wrong
     * reading.
     */
    private boolean mayBeOnePercent(Field field, Row row, Value value) {
        return value.json().isNumber()
                && ImportColumns.isFraction(field)
                && value.json().decimalValue().compareTo(BigDecimal.ONE) == 0
                && !layout.hasStatedTotals()
                && row.given(field.name())
                        .filter(text -> text.matches("1([.,]0*)?"))
                        .isPresent();
    }

    /**
     * Adds a warning at a field of the record. The warning keeps the name of the import option with which the user can
     * resolve it.
     */
    private static void warn(UploadedRecord record, Violation warning, Object[] path) {
        Violation placed = warning.at(path);
        record.addColumnWarning(
                record.locate(warning.parameter().map(placed::inParameter).orElse(placed)));
    }

    private static Object[] path(Object[] parent, Field field) {
        return Stream.concat(Stream.of(parent), Stream.of(field.name())).toArray();
    }
}
