package dev.forecheck.platform.storage;

import dev.forecheck.platform.capacity.Heap;
import dev.forecheck.platform.database.BoundedContext;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.function.Supplier;

/** The most memory that stored records take on their way from the database to an answer. */
public final class Footprint {
    /** So much text of a JSON field counts as one line. */
    public static final int CHARACTERS_PER_LINE = 100;

    /** A text of 250 characters, as a row, a field, and JSON. */
    private static final int BYTES_PER_TEXT = 1500;

    /** A line's row repeats its record's columns. */
    private static final int BYTES_PER_LINE = 2000;

    private Footprint() {}

    /** Runs the work once the heap has room. Whoever holds a connection must not wait for memory too: the pool bounds those. */
    public static <T> Uni<T> withRoom(BoundedContext context, long bytes, Duration timeout, Supplier<Uni<T>> work) {
        return context.holdsConnection() ? work.get() : Heap.within(context.name(), bytes, timeout, work);
    }

    public static long of(Table<?> table, int records, long lines) {
        long texts = table.columns.stream()
                .filter(column -> column.type() == String.class)
                .count();
        return records * texts * BYTES_PER_TEXT + lines * BYTES_PER_LINE;
    }
}
