package dev.forecheck.quarkus.internal.sql;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one query, as the driver takes them.
 *
 * @param rows for each key, one value for each column of the {@link EntityRows}
 * @param withEachOther whether the keys are compared with each other too
 */
public record KeyValues(List<@Nullable Object[]> rows, boolean withEachOther) {

    Stream<@Nullable Object> column(int index) {
        return rows.stream().map(row -> row[index]);
    }

    /** A value that shows the column's Java type, or null if all are null. */
    @Nullable
    Object sample(int index) {
        return column(index).filter(Objects::nonNull).findFirst().orElse(null);
    }

    boolean hasNull(int index) {
        return column(index).anyMatch(Objects::isNull);
    }

    int width() {
        return rows.get(0).length;
    }
}
