package dev.forecheck.platform.imports;

import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.tabular.Column;
import java.util.List;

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
}
