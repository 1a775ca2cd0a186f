package dev.forecheck.tabular.internal.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Finds the row that looks most like a header among a file's first rows: the most known names, then the most cells. */
public final class HeaderSearch implements Predicate<RawRow> {
    public static final Comparator<HeaderSearch> BY_FIT =
            Comparator.comparingInt(HeaderSearch::matches).thenComparingInt(search -> search.filledCells);
    private static final int MAX_ROWS = 100;

    private final Header header;
    private final Map<Integer, Integer> rowsByWidth = new HashMap<>();
    private int rowsSeen;
    private int row;
    private int matches;
    private int filledCells;
    private boolean hasRowsBelow;

    public HeaderSearch(Header header) {
        this.header = header;
    }

    /** Returns whether it wants more rows. */
    @Override
    public boolean test(RawRow candidate) {
        int cells = candidate.filledCells();
        if (cells == 0) {
            return true;
        }
        rowsByWidth.merge(candidate.cells().size(), 1, Integer::sum);
        int candidateMatches = header.countMatches(candidate);
        // Without known names only a much wider row takes over, as a header does from a title.
        if (candidateMatches > matches
                || (candidateMatches == matches
                        && cells > (candidateMatches == 0 ? filledCells + filledCells / 2 : filledCells))) {
            row = candidate.number();
            matches = candidateMatches;
            filledCells = cells;
            hasRowsBelow = false;
        } else {
            hasRowsBelow = true;
        }
        return ++rowsSeen < MAX_ROWS;
    }

    /** 0 if there was nothing but empty rows. */
    public int row() {
        return row;
    }

    public int matches() {
        return matches;
    }

    public int filledCells() {
        return filledCells;
    }

    public boolean hasData() {
        return hasRowsBelow || (header.isAbsent() && row > 0);
    }

    /** The number of cells that most rows have. */
    public int mostCommonWidth() {
        return Collections.max(
                rowsByWidth.keySet(),
                Comparator.<Integer, Integer>comparing(rowsByWidth::get).thenComparing(Comparator.naturalOrder()));
    }

    public int maxWidth() {
        return Collections.max(rowsByWidth.keySet());
    }
}
