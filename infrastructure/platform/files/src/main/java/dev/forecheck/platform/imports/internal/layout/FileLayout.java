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
 * Where the files hold a resource's fields.
 *
 * @param lines the part with one row for each line, which may be the file itself; null if there is none
 * @param ownFields those that the file or an option gives, and likewise the line fields
 * @param pricing present if a line's amount gives its price
 * @param fieldsByName all fields of the resource and of its lines
 * @param fileSums the computed amounts that the file states, and likewise those that the part with the lines states */
public record FileLayout(
        ImportRequest request,
        Part file,
        @Nullable Part lines,
        List<Field> ownFields,
        List<Field> lineFields,
        Optional<PricedLines> pricing,
        Map<String, Field> fieldsByName,
        List<Field> fileSums,
        List<Field> lineSums) {
    public static FileLayout of(ImportRequest request, Part file, @Nullable Part linesPart) {
        Resource<?, ?> resource = request.resource();
        List<Field> ofLines = FileColumns.ofLines(resource);
        boolean nested =
                resource.linesField().filter(field -> file.feeds(field.name())).isPresent()
                        && file.headerOf(ofLines.get(0).name()).isEmpty();
        Part lines =
                linesPart != null ? linesPart : nested || fed(file, ofLines).isEmpty() ? null : file;
        return new FileLayout(
                request,
                file,
                lines,
                fed(file, nested ? resource.fields() : FileColumns.own(resource)),
                lines == null ? List.of() : fed(lines, ofLines),
                resource instanceof PricedLines priced
                                && lines != null
                                && request.shaping().chosen().contains(PricedLines.AMOUNT)
                        ? Optional.of(priced)
                        : Optional.empty(),
                ImportColumns.all(resource).stream()
                        .collect(Collectors.toMap(Field::name, field -> field, (own, ofLine) -> own)),
                sumsIn(file, resource),
                lines == null ? List.of() : sumsIn(lines, resource));
    }

    public Resource<?, ?> resource() {
        return request.resource();
    }

    public ValueOptions shaping() {
        return request.shaping();
    }

    public boolean strict() {
        return request.write().strict();
    }

    /** Whether each row holds a line together with its record's own columns. */
    public boolean flat() {
        return file.equals(lines);
    }

    public boolean twoParts() {
        return lines != null && !flat();
    }

    public String linesName() {
        return flat() ? UploadedFiles.FILE : UploadedFiles.LINES;
    }

    public String key() {
        return resource().keyField().name();
    }

    public Optional<Field> field(String name) {
        return Optional.ofNullable(fieldsByName.get(name));
    }

    /** Whether values are stored from it. */
    public boolean uses(String field) {
        return field.equals(key())
                || (field.equals(PricedLines.AMOUNT) && pricing.isPresent())
                || Stream.concat(ownFields.stream(), lineFields.stream())
                        .anyMatch(used -> used.name().equals(field));
    }

    public boolean statesSums() {
        return !fileSums.isEmpty() || !lineSums.isEmpty();
    }

    /** A constant or a default alone makes no line, unless it says what the line is of. */
    public boolean holdsLine(Row row) {
        return hasAny(row, lineFields)
                || row.value(FileColumns.ofLines(resource()).get(0).name()).given();
    }

    /** Whether the file has columns of the record itself, and this row leaves them all empty. */
    public boolean leavesOwnEmpty(Row row) {
        return !hasAny(row, ownFields)
                && ownFields.stream()
                        .anyMatch(field -> file.headerOf(field.name()).isPresent());
    }

    /** A key or a reference in this row, folded. Empty if there is none, or if it cannot be read. */
    public static Optional<String> folded(Row row, String field) {
        if (row.malformed().isPresent()) {
            return row.possibly(field).stream().findFirst().map(Keys::fold);
        }
        JsonNode value = row.value(field).json();
        return value.isTextual() ? Optional.of(Keys.fold(value.textValue())) : Optional.empty();
    }

    private static boolean hasAny(Row row, List<Field> fields) {
        return fields.stream().anyMatch(field -> row.given(field.name()).isPresent());
    }

    private static List<Field> fed(Part part, List<Field> fields) {
        return ImportColumns.writable(fields).stream()
                .filter(field -> part.feeds(field.name()))
                .toList();
    }

    private static List<Field> sumsIn(Part part, Resource<?, ?> resource) {
        return ImportColumns.all(resource).stream()
                .filter(field -> ImportColumns.isSum(field) && part.feeds(field.name()))
                .toList();
    }
}
