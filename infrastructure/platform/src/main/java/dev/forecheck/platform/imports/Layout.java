package dev.forecheck.platform.imports;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.tabular.Part;
import dev.forecheck.tabular.Row;
import dev.forecheck.validation.Keys;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the files hold a resource's fields.
 *
 * @param lines the part with one row for each line, which may be the file itself; null if there is none
 * @param ownFields those that the file has a column for, and likewise the line fields
 */
record Layout(Resource<?, ?> resource, Part file, @Nullable Part lines, List<Field> ownFields, List<Field> lineFields) {
    static Layout of(Resource<?, ?> resource, Part file, @Nullable Part linesPart) {
        List<Field> ofLines = FileColumns.ofLines(resource);
        boolean nested = resource.linesField()
                        .flatMap(field -> file.headerOf(field.name()))
                        .isPresent()
                && file.headerOf(ofLines.get(0).name()).isEmpty();
        Part lines =
                linesPart != null ? linesPart : nested || fed(file, ofLines).isEmpty() ? null : file;
        return new Layout(
                resource,
                file,
                lines,
                fed(file, nested ? resource.fields() : FileColumns.own(resource)),
                lines == null ? List.of() : fed(lines, ofLines));
    }

    /** Whether each row holds a line together with its record's own columns. */
    boolean flat() {
        return file.equals(lines);
    }

    boolean twoParts() {
        return lines != null && !flat();
    }

    String linesName() {
        return flat() ? UploadedFiles.FILE : UploadedFiles.LINES;
    }

    String key() {
        return resource.keyField().name();
    }

    boolean uses(String field) {
        return field.equals(key())
                || Stream.concat(ownFields.stream(), lineFields.stream())
                        .anyMatch(used -> used.name().equals(field));
    }

    /** A key or a reference in this row, folded. Empty if there is none, or if it cannot be read. */
    static Optional<String> folded(Row row, String field) {
        if (row.malformed().isPresent()) {
            return row.possibly(field).stream().findFirst().map(Keys::fold);
        }
        JsonNode value = row.value(field).json();
        return value.isTextual() ? Optional.of(Keys.fold(value.textValue())) : Optional.empty();
    }

    private static List<Field> fed(Part part, List<Field> fields) {
        return fields.stream()
                .filter(field -> part.headerOf(field.name()).isPresent())
                .toList();
    }
}
