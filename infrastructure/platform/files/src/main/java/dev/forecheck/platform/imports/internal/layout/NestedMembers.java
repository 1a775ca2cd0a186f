package dev.forecheck.platform.imports.internal.layout;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.imports.FileColumns;
import dev.forecheck.platform.imports.internal.options.ImportColumns;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.tabular.Part;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Maps the member names of a record's lines to fields when a JSON file nests the lines in their record, such as the
 * lines of an order. The names are matched in the same way as the headers of columns.
 */
public final class NestedMembers {
    /**
     * The field of a JSON member name is cached for only this many names, because each nested line of a file could have
     * names of its own.
     */
    private static final int MAX_CACHED = 1000;

    private final FileLayout layout;
    private final List<String> lineFields;
    private final Map<String, String> cache = new HashMap<>();

    public NestedMembers(FileLayout layout) {
        this.layout = layout;
        this.lineFields =
                FileColumns.ofLines(layout.resource()).stream().map(Field::name).toList();
    }

    /**
     * Returns the field of a line that a member stands for, or empty text if the member is to be ignored. A member that
     * stands for no field keeps its name, so that validation reports it.
     */
    public String fieldOf(String member) {
        String field = cache.get(member);
        if (field == null) {
            field = find(member);
            if (cache.size() < MAX_CACHED) {
                cache.put(member, field);
            }
        }
        return field;
    }

    /** Tells whether any nested line of the file has a member for this field. It may read the whole file. */
    boolean provide(String field) {
        if (!layout.hasNestedLines() || !lineFields.contains(field)) {
            return false;
        }
        Part file = layout.file();
        String lines = layout.resource().linesField().orElseThrow().name();
        return IntStream.range(0, file.size())
                .mapToObj(index -> file.row(index).value(lines).json())
                .anyMatch(list -> list.valueStream()
                        .flatMap(JsonNode::propertyStream)
                        .anyMatch(member -> fieldOf(member.getKey()).equals(field)));
    }

    private String find(String member) {
        String simplified = ImportColumns.simplified(member);
        return layout.request()
                .mappedField(member)
                .filter(field -> field.isEmpty() || lineFields.contains(field))
                .or(() -> lineFields.stream()
                        .filter(field -> ImportColumns.simplified(field).equals(simplified))
                        .findFirst())
                .orElse(member);
    }
}
