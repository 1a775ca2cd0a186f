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

/** Evens out rows of delimited text that differ from the header by empty cells only. */
final class RaggedRows {
    private final Header header;
    private final RawRow names;
    private final Recipe recipe;
    private final int named;
    private final Set<Integer> widths = new HashSet<>();
    private int seen;
    private int evened;
    private int firstRow;

    /** @param named the columns up to the last one that has a name */
    RaggedRows(Header header, RawRow names, int named, Recipe recipe) {
        this.header = header;
        this.names = names;
        this.named = named;
        this.recipe = recipe;
    }

    /** A row whose values may have shifted stays as it is. */
    void even(RawRow row) {
        List<Cell> cells = row.cells();
        int width = names.cells().size();
        seen++;
        if (widths.size() < 2) {
            widths.add(cells.size());
        }
        if (cells.size() > width
                && cells.subList(width, cells.size()).stream().allMatch(Cell::blank)
                && (names.spaced() || !row.spaced())) {
            cells.subList(width, cells.size()).clear();
        } else if (cells.size() < named && IntStream.range(cells.size(), named).noneMatch(this::needsValue)) {
            cells.addAll(Collections.nCopies(named - cells.size(), Cell.EMPTY));
        } else {
            return;
        }
        firstRow = evened++ == 0 ? row.number() : firstRow;
    }

    /** Rows that are all alike show a habit of the program that wrote them. Others may be slips. */
    Optional<Fault> note() {
        return evened > 0 && (seen == 1 || widths.size() > 1)
                ? Optional.of(FaultBuilder.of("malformed_row.ragged")
                        .with("count", evened)
                        .inRow(firstRow)
                        .build())
                : Optional.empty();
    }

    private boolean needsValue(int position) {
        Column column = header.column(position);
        return column != null && column.required() && !recipe.defaults().containsKey(column.name());
    }
}
