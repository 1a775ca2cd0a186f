package dev.forecheck.platform.imports;

import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.tabular.Column;
import java.util.List;

/**
 * Describes the fields of a resource as the columns of a file, in the same way for imports and exports. Only the
 * platform needs this class.
 */
public final class FileColumns {

    private FileColumns() {}

    /** Returns the file column for a field. The field that holds a record's lines is never a required column. */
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

    /** Returns the fields that belong to the record itself, which are all except the one that holds its lines. */
    public static List<Field> own(Resource<?, ?> resource) {
        return resource.fields().stream()
                .filter(field -> field.kind() != Field.Kind.LINES)
                .toList();
    }

    /** Returns the fields of each of a record's lines, or an empty list if the resource has no lines. */
    public static List<Field> ofLines(Resource<?, ?> resource) {
        return resource.linesField().map(Field::lines).orElse(List.of());
    }
}
