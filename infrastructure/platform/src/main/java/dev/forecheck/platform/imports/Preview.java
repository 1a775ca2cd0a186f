package dev.forecheck.platform.imports;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.tabular.Part;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shows a part in the report: its columns, its first rows, and those that have a finding. */
final class Preview {
    private static final int FIRST_ROWS = 10;
    private static final int FLAGGED_ROWS = 100;
    private static final int FLAGGED_CELLS = 10_000;
    private static final int LENGTH = 200;

    private Preview() {}

    static void describe(
            Part part,
            IntFunction<@Nullable String> fields,
            Map<Integer, String> proposals,
            IntStream flagged,
            ObjectNode json) {
        json.put("rows", part.size());
        if (part.headerRow() > 0) {
            json.put("headerRow", part.headerRow());
        }
        part.detected().forEach(json.putObject("detected")::put);
        ArrayNode columns = json.putArray("columns");
        part.named().forEach(position -> {
            ObjectNode column = columns.addObject()
                    .put("name", part.headers().get(position))
                    .put("field", fields.apply(position))
                    .put("letter", Part.letter(position));
            Optional.ofNullable(proposals.get(position)).ifPresent(proposal -> column.put("proposed", proposal));
        });
        rows(part, IntStream.range(0, Math.min(FIRST_ROWS, part.size())), json.putArray("preview"));
        rows(
                part,
                flagged.distinct()
                        .map(part::indexOf)
                        .filter(index -> index >= FIRST_ROWS)
                        .limit(Math.min(FLAGGED_ROWS, FLAGGED_CELLS / (1 + columns.size()))),
                json.putArray("flagged"));
    }

    private static void rows(Part part, IntStream indexes, ArrayNode json) {
        indexes.mapToObj(part::row).forEach(row -> {
            ArrayNode cells = json.addObject().put("row", row.number()).putArray("cells");
            part.named().forEach(position -> cells.add(row.excerpt(position, LENGTH)));
        });
    }
}
