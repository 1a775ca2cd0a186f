package dev.forecheck.platform.storage;

import dev.forecheck.platform.capacity.Heap;
import dev.forecheck.platform.database.BoundedContext;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * Estimates the maximum memory that stored records take on their way from the database to a response. Only the platform
 * needs this type.
 */
public final class Footprint {
    /**
     * To estimate memory, a record's size is measured in lines (child rows, such as an order's lines). This many bytes
     * of a JSON field count as one line.
     */
    public static final int CHARACTERS_PER_LINE = 100;

    /**
     * A text field of 250 characters takes this many bytes in all: in the result row, in the entity and in the JSON.
     */
    private static final int BYTES_PER_TEXT = 1500;

    /**
     * One line of a record (a child row, such as an order's line) takes this many bytes of memory, because its result
     * row repeats all the columns of the record.
     */
    private static final int BYTES_PER_LINE = 2000;

    private Footprint() {}

    /**
     * Runs the work once this much heap memory is reserved for it, or fails with a 503 after the timeout. A request
     * that holds a connection runs at once: it must not tie up the connection while it waits, and the pool's size
     * already limits such requests.
     */
    public static <T> Uni<T> withRoom(BoundedContext context, long bytes, Duration timeout, Supplier<Uni<T>> work) {
        return context.holdsConnection() ? work.get() : Heap.within(context.name(), bytes, timeout, work);
    }

    /** Returns the estimated bytes for this many records of a table, which have this many lines in total. */
    public static long of(Table<?> table, int records, long lines) {
        long texts = table.columns.stream()
                .filter(column -> column.type() == String.class)
                .count();
        return records * texts * BYTES_PER_TEXT + lines * BYTES_PER_LINE;
    }
}
