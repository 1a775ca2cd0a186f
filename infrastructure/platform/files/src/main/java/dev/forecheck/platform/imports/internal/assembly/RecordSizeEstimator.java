package dev.forecheck.platform.imports.internal.assembly;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.tabular.Part;
import java.util.List;

/** Estimates how much memory the records of an upload take, so that each chunk can be sized to fit the heap. */
final class RecordSizeEstimator {
    private final FileLayout layout;

    /**
     * These line fields are filled by a template of the {@code set} option. They are measured separately, because a
     * template can produce far more text than the row contains.
     */
    private final List<String> templatedLineFields;

    /**
     * Describes the size of a JSON tree.
     *
     * @param containers the number of objects and arrays, including the record's lines and those parsed from a JSON
     *     cell
     * @param characters the total length of all text values
     */
    record JsonSize(int containers, long characters) {}

    RecordSizeEstimator(FileLayout layout) {
        this.layout = layout;
        this.templatedLineFields = layout.lineFields().stream()
                .map(Field::name)
                .filter(layout.valueOptions().recipe().templates()::containsKey)
                .toList();
    }

    /**
     * Estimates the size in bytes of a record's rows without keeping them in memory, so that a record that is too large
     * can be rejected before it is assembled.
     */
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
