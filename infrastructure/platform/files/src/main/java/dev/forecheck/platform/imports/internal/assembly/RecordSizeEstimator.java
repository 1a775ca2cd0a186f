package dev.forecheck.platform.imports.internal.assembly;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.tabular.Part;
import java.util.List;

/** Estimates how much memory the records of an upload take, so that a chunk of them fits the heap. */
final class RecordSizeEstimator {
    private final FileLayout layout;

    /** A template can make far more text than its row has, so the line fields that have one are weighed apart. */
    private final List<String> templatedLineFields;

    /** @param containers the objects and lists, which include the lines and whatever a cell of JSON unfolds to */
    record JsonSize(int containers, long characters) {}

    RecordSizeEstimator(FileLayout layout) {
        this.layout = layout;
        this.templatedLineFields = layout.lineFields().stream()
                .map(Field::name)
                .filter(layout.valueOptions().recipe().templates()::containsKey)
                .toList();
    }

    /** Returns the bytes of a record's rows without keeping any, so that one which is too large can be refused. */
    long estimateBytes(int recordRow, int[] lines) {
        long bytes = recordRow == RowGrouping.NONE ? 0 : layout.file().weight(recordRow);
        for (int line : lines) {
            Part part = requireNonNull(layout.lines());
            bytes += part.weight(line);
            for (String field : templatedLineFields) {
                bytes += sizeOf(part.row(line).value(field).json()).characters();
            }
        }
        return bytes;
    }

    static JsonSize sizeOf(JsonNode json) {
        int containers = json.isContainerNode() ? 1 : 0;
        long characters = json.isTextual() ? json.textValue().length() : 0;
        for (JsonNode inner : json) {
            JsonSize size = sizeOf(inner);
            containers += size.containers();
            characters += size.characters();
        }
        return new JsonSize(containers, characters);
    }
}
