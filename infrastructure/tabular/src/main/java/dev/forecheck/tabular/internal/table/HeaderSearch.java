package dev.forecheck.tabular.internal.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Finds the header among a file's first rows. The row that matches the most expected columns wins, and among equals the
 * one with the most filled cells.
 */
public final class HeaderSearch implements Predicate<RawRow> {
    /**
     * This comparator ranks the searches made with different delimiters or on different sheets, with the best header
     * last.
     */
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

    /** Considers one row as the header, and returns whether the search needs more rows. */
    @Override
    public boolean test(RawRow candidate) {
        int cells = candidate.filledCells();
        if (cells == 0) {
            return true;
        }
        rowsByWidth.merge(candidate.cells().size(), 1, Integer::sum);
        int candidateMatches = header.countMatches(candidate);
        // If no expected column matches, only a much wider row replaces the best candidate for the header so far, as a
        // header is much wider than a title above it.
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

    /** Returns the row number of the header, or 0 if all rows were empty. */
    public int row() {
        return row;
    }

    /**
     * Returns how many of the expected columns, and of the headers that the user's value templates name, the best
     * header row matches.
     */
    public int matches() {
        return matches;
    }

    public int filledCells() {
        return filledCells;
    }

    /**
     * Returns whether a data row was seen, which is any filled row below the header, or any at all in a headerless
     * file.
     */
    public boolean hasData() {
        return hasRowsBelow || (header.isAbsent() && row > 0);
    }

    /** Returns the number of cells that occurs most often among the rows that were searched. */
    public int mostCommonWidth() {
        return Collections.max(
                rowsByWidth.keySet(),
                Comparator.<Integer, Integer>comparing(rowsByWidth::get).thenComparing(Comparator.naturalOrder()));
    }

    public int maxWidth() {
        return Collections.max(rowsByWidth.keySet());
    }
}
