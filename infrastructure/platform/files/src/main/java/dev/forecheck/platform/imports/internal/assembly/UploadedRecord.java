package dev.forecheck.platform.imports.internal.assembly;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.imports.internal.layout.ImportFinding;
import dev.forecheck.tabular.Row;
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

    final List<Row> lineRows = new ArrayList<>();

    /**
     * This map holds, by field name, the row that supplied the field's value if that was not the record's first row.
     */
    final Map<String, Row> laterRows = new HashMap<>();

    /**
     * This set holds the line index and the field name of each value that a line in a nested JSON array lacks, so that
     * any value there comes from the {@code default} option. An upsert needs it so that such a default does not
     * overwrite a stored value.
     */
    final Set<Map.Entry<Integer, String>> nestedDefaults = new HashSet<>(0);

    private final FileLayout layout;
    private final @Nullable Row recordRow;

    /**
     * Creates a record that has no values yet.
     *
     * @param recordRow the row with the record's own fields, or null for lines whose record is missing from the main
     *     file
     */
    UploadedRecord(FileLayout layout, int index, @Nullable Row recordRow) {
        this.layout = layout;
        this.index = index;
        this.recordRow = recordRow;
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

    /** Adds a warning that the report groups by column. In a strict import it rejects the record. */
    public void addColumnWarning(ImportFinding warning) {
        columnWarnings.add(warning);
    }

    /** Returns the findings that reject this record without any further validation. */
    public List<ImportFinding> rejections() {
        return layout.strict() && !columnWarnings.isEmpty()
                ? Stream.concat(fatalErrors.stream(), columnWarnings.stream()).toList()
                : fatalErrors;
    }

    /**
     * Removes the value that the file gave for a field from the record's document, together with the warnings about
     * that value.
     */
    void discard(String field) {
        document.remove(field);
        columnWarnings.removeIf(warning -> field.equals(warning.field()));
    }

    /** Returns a finding that adds to the violation the row and column of the upload that its value came from. */
    public ImportFinding locate(Violation violation) {
        return new FindingLocator(layout, document, recordRow, lineRows, laterRows).locate(violation);
    }
}
