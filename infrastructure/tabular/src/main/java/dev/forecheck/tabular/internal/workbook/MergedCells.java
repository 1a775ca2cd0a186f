package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.RawRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Repeats the value of a vertically merged cell in each of its rows. A spreadsheet shows the value for all of them, but
 * the file stores it only in the first.
 */
final class MergedCells {
    private static final int MAX_WAITING_RANGES = 1_000_000;

    private final int headerRow;
    private final Map<Integer, List<Span>> spansByFirstRow = new HashMap<>();
    private final Map<Span, Cell> activeSpans = new HashMap<>();
    private int waitingRanges;

    /** Identifies a merged range by the position of its first column and the number of its last row. */
    private record Span(int position, int lastRow) {}

    /**
     * Creates an empty list of merged cell ranges, which will ignore the ranges that begin in or above the header row.
     */
    MergedCells(int headerRow) {
        this.headerRow = headerRow;
    }

    void add(int position, int firstRow, int lastRow) {
        if (firstRow > headerRow && lastRow > firstRow) {
            if (++waitingRanges > MAX_WAITING_RANGES) {
                throw Workbook.damaged();
            }
            spansByFirstRow.computeIfAbsent(firstRow, any -> new ArrayList<>()).add(new Span(position, lastRow));
        }
    }

    void fill(RawRow row) {
        activeSpans.keySet().removeIf(span -> span.lastRow() < row.number());
        if (!activeSpans.isEmpty() && row.filledCells() > 0) {
            activeSpans.forEach((span, cell) -> row.put(span.position(), cell, Cell.EMPTY));
        }
        for (Span span : Objects.requireNonNullElse(spansByFirstRow.remove(row.number()), List.<Span>of())) {
            waitingRanges--;
            if (!row.cell(span.position()).isEmpty()) {
                activeSpans.put(span, row.cell(span.position()));
            }
        }
    }
}
