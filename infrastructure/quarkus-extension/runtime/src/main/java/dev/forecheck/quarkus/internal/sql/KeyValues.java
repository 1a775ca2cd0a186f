package dev.forecheck.quarkus.internal.sql;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds the key values of one query, in the form that the database driver takes. */
public final class KeyValues {
    private final List<@Nullable Object[]> rows;
    private final boolean compareWithEachOther;
    private final @Nullable Object[] samples;
    private final boolean[] hasNull;

    /**
     * Wraps the key values, and finds a sample and any nulls in each column.
     *
     * @param rows for each key, one value for each column of the {@link EntityRows}
     * @param compareWithEachOther whether the keys are compared with each other too
     */
    public KeyValues(List<@Nullable Object[]> rows, boolean compareWithEachOther) {
        this.rows = rows;
        this.compareWithEachOther = compareWithEachOther;
        this.samples = new Object[rows.get(0).length];
        this.hasNull = new boolean[samples.length];
        for (@Nullable Object[] row : rows) {
            for (int column = 0; column < row.length; column++) {
                hasNull[column] |= row[column] == null;
                if (samples[column] == null) {
                    samples[column] = row[column];
                }
            }
        }
    }

    List<@Nullable Object[]> rows() {
        return rows;
    }

    boolean compareWithEachOther() {
        return compareWithEachOther;
    }

    Stream<@Nullable Object> column(int index) {
        return rows.stream().map(row -> row[index]);
    }

    /** Returns a value that shows the column's Java type, or null if all its values are null. */
    @Nullable
    Object sample(int index) {
        return samples[index];
    }

    boolean hasNull(int index) {
        return hasNull[index];
    }

    int width() {
        return samples.length;
    }
}
