package dev.forecheck.tabular.internal.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Finds the row that looks most like a header among a file's first rows: the most known names, then the most cells. */
public final class HeaderSearch implements Predicate<RawRow> {
    public static final Comparator<HeaderSearch> FIT =
            Comparator.comparingInt(HeaderSearch::matches).thenComparingInt(search -> search.filled);
    private static final int ROWS_SEARCHED = 100;

    private final Header header;
    private final Map<Integer, Integer> widths = new HashMap<>();
    private int seen;
    private int row;
    private int matches;
    private int filled;
    private boolean followed;

    public HeaderSearch(Header header) {
        this.header = header;
    }

    /** Returns whether it wants more rows. */
    @Override
    public boolean test(RawRow candidate) {
        int cells = candidate.filled();
        if (cells == 0) {
            return true;
        }
        widths.merge(candidate.cells().size(), 1, Integer::sum);
        int names = header.matches(candidate);
        // Without known names only a much wider row takes over, as a header does from a title.
        if (names > matches || (names == matches && cells > (names == 0 ? filled + filled / 2 : filled))) {
            row = candidate.number();
            matches = names;
            filled = cells;
            followed = false;
        } else {
            followed = true;
        }
        return ++seen < ROWS_SEARCHED;
    }

    /** 0 if there was nothing but empty rows. */
    public int row() {
        return row;
    }

    public int matches() {
        return matches;
    }

    public int filled() {
        return filled;
    }

    public boolean hasData() {
        return followed || (header.isAbsent() && row > 0);
    }

    /** The number of cells that most rows have. */
    public int usualWidth() {
        return Collections.max(
                widths.keySet(),
                Comparator.<Integer, Integer>comparing(widths::get).thenComparing(Comparator.naturalOrder()));
    }

    public int widest() {
        return Collections.max(widths.keySet());
    }
}
