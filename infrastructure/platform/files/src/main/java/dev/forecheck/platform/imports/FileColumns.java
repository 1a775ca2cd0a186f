package dev.forecheck.platform.imports;

import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Recipe;
import jakarta.validation.constraints.DecimalMax;
import java.util.List;
import java.util.stream.Stream;

/** A resource's fields as the columns of a file. */
public final class FileColumns {

    private FileColumns() {}

    public static Column of(Field field) {
        Column.Type type = switch (field.kind()) {
            case TEXT, CHOICE -> Column.Type.TEXT;
            case WHOLE -> Column.Type.WHOLE;
            case DECIMAL -> Column.Type.DECIMAL;
            case BOOLEAN -> Column.Type.BOOLEAN;
            case DATE -> Column.Type.DATE;
            case JSON, LINES -> Column.Type.JSON;
        };
        return new Column(field.name(), type, field.required() && field.kind() != Field.Kind.LINES);
    }

    /** The fields with one value for each record. */
    public static List<Field> own(Resource<?, ?> resource) {
        return resource.fields().stream()
                .filter(field -> field.kind() != Field.Kind.LINES)
                .toList();
    }

    /** The fields with one value for each line. */
    public static List<Field> ofLines(Resource<?, ?> resource) {
        return resource.linesField().map(Field::lines).orElse(List.of());
    }

    static List<Field> writable(List<Field> fields) {
        return fields.stream().filter(field -> !field.computed()).toList();
    }

    /** All that a single file can feed. */
    static List<Field> importable(Resource<?, ?> resource) {
        return writable(all(resource));
    }

    static List<Field> all(Resource<?, ?> resource) {
        return Stream.concat(resource.fields().stream(), ofLines(resource).stream())
                .toList();
    }

    /** What a file with these fields can have: them, the sums to compare, and a full name that stands for its parts. */
    static List<Column> known(Resource<?, ?> resource, List<Field> fields, boolean fullName) {
        List<String> names = resource.fields().stream().map(Field::name).toList();
        return Stream.concat(
                        fields.stream()
                                .filter(field -> !field.computed() || isSum(field))
                                .map(FileColumns::of),
                        Stream.of(new Column(Recipe.FULL_NAME, Column.Type.TEXT))
                                .filter(any -> fullName
                                        && names.containsAll(Recipe.NAME_PARTS)
                                        && !names.contains(Recipe.FULL_NAME)))
                .toList();
    }

    static boolean isSum(Field field) {
        return field.computed() && field.kind() == Field.Kind.DECIMAL;
    }

    /** A number from 0 to 1. */
    static boolean isShare(Field field) {
        return field.annotation(DecimalMax.class)
                .filter(max -> max.value().equals("1"))
                .isPresent();
    }
}
