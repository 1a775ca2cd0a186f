package dev.forecheck.platform.imports.internal.options;

import dev.forecheck.platform.imports.FileColumns;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.internal.checks.StatedNumbers;
import dev.forecheck.platform.storage.SearchText;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Recipe;
import jakarta.validation.constraints.DecimalMax;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Determines which fields of a resource an import can read from a file. */
public final class ImportColumns {
    private static final Pattern NON_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");

    private ImportColumns() {}

    /** Simplifies a header, so that headers are equal if they differ only in case, accents, spaces and punctuation. */
    public static String simplified(String header) {
        return NON_ALPHANUMERIC.matcher(SearchText.of(header)).replaceAll("");
    }

    public static List<Field> writable(List<Field> fields) {
        return fields.stream().filter(field -> !field.computed()).toList();
    }

    /**
     * Returns every field that a single file can set, which are those of the record and its lines that are not
     * computed.
     */
    static List<Field> importable(Resource<?, ?> resource) {
        return writable(all(resource));
    }

    /** Returns the fields of a resource followed by the fields of its lines, including computed ones. */
    public static List<Field> all(Resource<?, ?> resource) {
        return Stream.concat(resource.fields().stream(), FileColumns.ofLines(resource).stream())
                .toList();
    }

    /**
     * Returns the columns that an import recognizes in a file for these fields. They are the writable fields, the
     * computed numbers such as an order's total, which are only compared with the file's, and, if allowed, a full name
     * that is split into a first and a last name.
     */
    public static List<Column> recognizedColumns(Resource<?, ?> resource, List<Field> fields, boolean allowFullName) {
        List<String> names = resource.fields().stream().map(Field::name).toList();
        return Stream.concat(
                        fields.stream()
                                .filter(field -> !field.computed() || StatedNumbers.isComputedNumber(field))
                                .map(FileColumns::of),
                        Stream.of(new Column(Recipe.FULL_NAME, Column.Type.TEXT))
                                .filter(any -> allowFullName
                                        && names.containsAll(Recipe.NAME_PARTS)
                                        && !names.contains(Recipe.FULL_NAME)))
                .toList();
    }

    /**
     * Returns whether a field holds a fraction from 0 to 1, such as a discount, which a file may give as a percentage.
     */
    public static boolean isFraction(Field field) {
        return field.annotation(DecimalMax.class)
                .filter(max -> max.value().equals("1"))
                .isPresent();
    }
}
