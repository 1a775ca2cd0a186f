package dev.forecheck.tabular.internal.table;

import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Counts the rows that have something in common, so that one warning can stand for them all. */
public final class RowTally {
    private static final int MAX_LISTED = 20;

    private final List<Integer> listed = new ArrayList<>();
    private int count;

    public void add(int number) {
        if (count++ < MAX_LISTED) {
            listed.add(number);
        }
    }

    public int count() {
        return count;
    }

    /**
     * Returns one warning for all rows that were counted, or nothing if there are none. Its parameter {@code count} is
     * their number, and {@code rows} lists the first of their row numbers.
     */
    public Optional<Fault> note(String key) {
        return listed.stream()
                .findFirst()
                .map(first -> FaultBuilder.of(key)
                        .with("count", count)
                        .with("rows", List.copyOf(listed))
                        .inRow(first)
                        .build());
    }
}
