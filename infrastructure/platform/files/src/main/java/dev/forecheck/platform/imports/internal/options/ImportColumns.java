package dev.forecheck.platform.imports.internal.options;

import dev.forecheck.platform.imports.FileColumns;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Recipe;
import jakarta.validation.constraints.DecimalMax;
import java.util.List;
import java.util.stream.Stream;

/** Says which of a resource's fields an import can read from a file. */
public final class ImportColumns {
    private ImportColumns() {}

    public static List<Field> writable(List<Field> fields) {
        return fields.stream().filter(field -> !field.computed()).toList();
    }

    /** All that a single file can feed. */
    static List<Field> importable(Resource<?, ?> resource) {
        return writable(all(resource));
    }

    public static List<Field> all(Resource<?, ?> resource) {
        return Stream.concat(resource.fields().stream(), FileColumns.ofLines(resource).stream())
                .toList();
    }

    /** What a file with these fields can have: them, the sums to compare, and a full name that stands for its parts. */
    public static List<Column> recognizedColumns(Resource<?, ?> resource, List<Field> fields, boolean allowFullName) {
        List<String> names = resource.fields().stream().map(Field::name).toList();
        return Stream.concat(
                        fields.stream()
                                .filter(field -> !field.computed() || isComputedAmount(field))
                                .map(FileColumns::of),
                        Stream.of(new Column(Recipe.FULL_NAME, Column.Type.TEXT))
                                .filter(any -> allowFullName
                                        && names.containsAll(Recipe.NAME_PARTS)
                                        && !names.contains(Recipe.FULL_NAME)))
                .toList();
    }

    public static boolean isComputedAmount(Field field) {
        return field.computed() && field.kind() == Field.Kind.DECIMAL;
    }

    /** A number from 0 to 1. */
    public static boolean isFraction(Field field) {
        return field.annotation(DecimalMax.class)
                .filter(max -> max.value().equals("1"))
                .isPresent();
    }
}
