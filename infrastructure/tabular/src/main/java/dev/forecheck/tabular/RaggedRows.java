package dev.forecheck.tabular;

import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.RawRow;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Pads or trims rows of delimited text to the width of the header, if they differ from it only by empty cells at their
 * end.
 */
final class RaggedRows {
    private final Header header;
    private final RawRow headerRow;
    private final Recipe recipe;
    private final int namedWidth;
    private final Set<Integer> widths = new HashSet<>();
    private int rowCount;
    private int normalizedCount;
    private int firstNormalizedRow;

    /**
     * Prepares to normalize the rows below this header.
     *
     * @param namedWidth the number of columns up to the last one that has a header
     */
    RaggedRows(Header header, RawRow headerRow, int namedWidth, Recipe recipe) {
        this.header = header;
        this.headerRow = headerRow;
        this.namedWidth = namedWidth;
        this.recipe = recipe;
    }

    /**
     * Pads or trims a row in place. A row whose values may have shifted is left unchanged, so that it is reported as
     * malformed.
     */
    void normalize(RawRow row) {
        List<Cell> cells = row.cells();
        int width = headerRow.cells().size();
        rowCount++;
        if (widths.size() < 2) {
            widths.add(cells.size());
        }
        if (cells.size() > width
                && cells.subList(width, cells.size()).stream().allMatch(Cell::isEmpty)
                && (headerRow.spaceAfterDelimiter() || !row.spaceAfterDelimiter())) {
            cells.subList(width, cells.size()).clear();
        } else if (cells.size() < namedWidth
                && IntStream.range(cells.size(), namedWidth).noneMatch(this::needsValue)) {
            cells.addAll(Collections.nCopies(namedWidth - cells.size(), Cell.EMPTY));
        } else {
            return;
        }
        firstNormalizedRow = normalizedCount++ == 0 ? row.number() : firstNormalizedRow;
    }

    /**
     * Returns a warning if rows were padded or trimmed, since a delimiter may have been added or lost by mistake. There
     * is no warning if the file has several rows and all have the same width, which is just how some programs write.
     */
    Optional<Fault> note() {
        return normalizedCount > 0 && (rowCount == 1 || widths.size() > 1)
                ? Optional.of(FaultBuilder.of("malformed_row.ragged")
                        .with("count", normalizedCount)
                        .inRow(firstNormalizedRow)
                        .build())
                : Optional.empty();
    }

    private boolean needsValue(int position) {
        Column column = header.column(position);
        return column != null && column.required() && !recipe.defaults().containsKey(column.name());
    }
}
