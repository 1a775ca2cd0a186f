package dev.forecheck.platform.imports.internal.assembly;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.internal.mapping.Documents;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.tabular.Row;
import dev.forecheck.validation.Keys;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Lays the columns of a file over the stored record that an upsert changes. */
public final class UpsertMerge {
    private UpsertMerge() {}

    /** A line keeps what a stored one of its kind had, and no stored value gives way to the default for a column that the file lacks. */
    public static <E extends StoredRecord> JsonNode of(
            FileLayout layout, UploadedRecord uploaded, Resource<E, ?> resource, E stored) {
        ObjectNode former = resource.document(stored);
        if (!uploaded.lineRows().isEmpty()
                || !layout.shaping().recipe().defaults().isEmpty()) {
            keep(former, uploaded.document, uploaded.head().orElseThrow(), layout.ownFields());
            resource.linesField().ifPresent(lines -> keepLines(layout, uploaded, lines, former.path(lines.name())));
        }
        return Documents.merged(former, uploaded.document);
    }

    private static void keepLines(FileLayout layout, UploadedRecord uploaded, Field lines, JsonNode former) {
        String identity = lines.lines().get(0).name();
        Map<String, Deque<JsonNode>> before = former.valueStream()
                .collect(Collectors.groupingBy(
                        line -> Keys.fold(line.path(identity).asText()), Collectors.toCollection(ArrayDeque::new)));
        List<Row> rows = uploaded.lineRows();
        for (int index = 0; index < rows.size(); index++) {
            ObjectNode line = (ObjectNode) uploaded.document.path(lines.name()).get(index);
            Deque<JsonNode> alike = before.get(Keys.fold(line.path(identity).asText()));
            JsonNode old = alike == null ? null : alike.poll();
            if (old != null) {
                keep(old, line, rows.get(index), layout.lineFields());
                old.forEachEntry(line::putIfAbsent);
            }
        }
    }

    private static void keep(JsonNode former, ObjectNode target, Row row, List<Field> fields) {
        for (Field field : fields) {
            if (row.lacks(field.name()) && former.hasNonNull(field.name())) {
                target.set(field.name(), former.get(field.name()));
            }
        }
    }
}
