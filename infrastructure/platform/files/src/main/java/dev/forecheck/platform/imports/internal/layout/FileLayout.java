package dev.forecheck.platform.imports.internal.layout;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.imports.FileColumns;
import dev.forecheck.platform.imports.PricedLines;
import dev.forecheck.platform.imports.internal.options.ImportColumns;
import dev.forecheck.platform.imports.internal.options.ImportRequest;
import dev.forecheck.platform.imports.internal.options.ValueOptions;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.internal.checks.StatedNumbers;
import dev.forecheck.tabular.Part;
import dev.forecheck.tabular.Row;
import dev.forecheck.validation.Keys;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes which fields of a resource the uploaded files provide, and where the lines of its records are.
 *
 * @param file the main file, which holds the records
 * @param lines the part with one row for each line, which may be the main file itself, or null if there is none
 * @param recordFields the record's own fields that a column or an option provides
 * @param lineFields the fields of a line that a column or an option provides
 * @param pricing present if the unit price of a line is derived from its amount
 * @param fieldsByName all fields of the resource and of its lines, by name
 * @param fileTotals the computed amounts, such as an order's total, for which the main file has a column
 * @param lineTotals the computed amounts for which the part with the lines has a column
 */
public record FileLayout(
        ImportRequest request,
        Part file,
        @Nullable Part lines,
        List<Field> recordFields,
        List<Field> lineFields,
        Optional<PricedLines> pricing,
        Map<String, Field> fieldsByName,
        List<Field> fileTotals,
        List<Field> lineTotals) {
    public static FileLayout of(ImportRequest request, Part file, @Nullable Part linesPart) {
        Resource<?, ?> resource = request.resource();
        List<Field> allLineFields = FileColumns.ofLines(resource);
        boolean nested =
                resource.linesField().filter(field -> file.feeds(field.name())).isPresent()
                        && file.headerOf(allLineFields.get(0).name()).isEmpty();
        Part lines = linesPart != null
                ? linesPart
                : nested || providedFields(file, allLineFields).isEmpty() ? null : file;
        return new FileLayout(
                request,
                file,
                lines,
                providedFields(file, nested ? resource.fields() : FileColumns.own(resource)),
                lines == null ? List.of() : providedFields(lines, allLineFields),
                resource instanceof PricedLines priced
                                && (lines != null || nested)
                                && request.valueOptions().explicitFields().contains(PricedLines.AMOUNT)
                        ? Optional.of(priced)
                        : Optional.empty(),
                ImportColumns.all(resource).stream()
                        .collect(Collectors.toMap(Field::name, field -> field, (ofRecord, ofLine) -> ofRecord)),
                totalsIn(file, resource),
                lines == null ? List.of() : totalsIn(lines, resource));
    }

    public Resource<?, ?> resource() {
        return request.resource();
    }

    public ValueOptions valueOptions() {
        return request.valueOptions();
    }

    public boolean strict() {
        return request.write().strict();
    }

    /**
     * Returns whether the upload is a single file in which each row holds one line together with its record's own
     * columns.
     */
    public boolean isFlat() {
        return file.equals(lines);
    }

    /** Returns whether each row has its record's lines in one cell, as a JSON array. */
    public boolean hasNestedLines() {
        return lines == null && recordFields.stream().anyMatch(field -> field.kind() == Field.Kind.LINES);
    }

    public boolean hasSeparateLinesFile() {
        return lines != null && !isFlat();
    }

    /** Returns the name of the multipart part that holds the lines, under which their findings are reported. */
    public String linesPartName() {
        return isFlat() ? UploadedFiles.FILE : UploadedFiles.LINES;
    }

    public String keyFieldName() {
        return resource().keyField().name();
    }

    public Optional<Field> field(String name) {
        return Optional.ofNullable(fieldsByName.get(name));
    }

    /** Returns whether the import takes values from this field, as opposed to ignoring it or only comparing it. */
    public boolean importsField(String field) {
        return field.equals(keyFieldName())
                || (field.equals(PricedLines.AMOUNT) && pricing.isPresent())
                || Stream.concat(recordFields.stream(), lineFields.stream())
                        .anyMatch(used -> used.name().equals(field));
    }

    /** Returns whether the upload has a column of totals or amounts that must be compared with the computed ones. */
    public boolean hasStatedTotals() {
        return !fileTotals.isEmpty() || !lineTotals.isEmpty();
    }

    /**
     * Returns whether a row contains a line. A value that comes only from a constant or a default option does not
     * count, unless it is for the line's first field, such as the product.
     */
    public boolean containsLine(Row row) {
        return hasAnyValue(row, lineFields)
                || row.value(FileColumns.ofLines(resource()).get(0).name()).given();
    }

    /** Returns whether the file has columns for the record's own fields and this row leaves all of them empty. */
    public boolean hasEmptyRecordColumns(Row row) {
        return !hasAnyValue(row, recordFields)
                && recordFields.stream()
                        .anyMatch(field -> file.headerOf(field.name()).isPresent());
    }

    /**
     * Returns a key or a reference from a row, normalized by {@link Keys#fold}, or nothing if it is absent or
     * unreadable. For a malformed row, whose cells may have shifted, the result is the most likely cell.
     */
    public static Optional<String> foldedValue(Row row, String field) {
        if (row.malformed().isPresent()) {
            return row.possibly(field).stream().findFirst().map(Keys::fold);
        }
        JsonNode value = row.value(field).json();
        return value.isTextual() ? Optional.of(Keys.fold(value.textValue())) : Optional.empty();
    }

    private static boolean hasAnyValue(Row row, List<Field> fields) {
        return fields.stream().anyMatch(field -> row.given(field.name()).isPresent());
    }

    private static List<Field> providedFields(Part part, List<Field> fields) {
        return ImportColumns.writable(fields).stream()
                .filter(field -> part.feeds(field.name()))
                .toList();
    }

    private static List<Field> totalsIn(Part part, Resource<?, ?> resource) {
        return ImportColumns.all(resource).stream()
                .filter(field -> StatedNumbers.isComputedNumber(field) && part.feeds(field.name()))
                .toList();
    }
}
