package dev.forecheck.platform.storage;

import dev.forecheck.platform.capacity.Heap;
import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.storage.internal.PageLimits;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Reads a table in the order of its keys, one page at a time. Heap memory is reserved for each page before it is
 * loaded.
 */
final class Scan<E extends StoredRecord> {
    private static final int MAX_RECORDS_PER_PAGE = 500;

    private final Table<E> table;
    private final BoundedContext context;
    private final Function<List<E>, Uni<Boolean>> reader;
    private final boolean reporting;
    private final Optional<String> lineCountSql;
    private String from;
    private boolean started;
    private boolean reachedEnd;

    Scan(
            Table<E> table,
            BoundedContext context,
            String first,
            boolean reporting,
            Function<List<E>, Uni<Boolean>> reader) {
        this.table = table;
        this.context = context;
        this.from = first;
        this.reporting = reporting;
        this.reader = reader;
        this.lineCountSql = new LineCounts(table).sql();
    }

    /** Runs the scan. The result is true if it reached the end of the table, and false if the reader stopped it. */
    Uni<Boolean> run() {
        // The memory estimate for a page is doubled, because its last record may have as many child rows as all the
        // others together, and the code that reads the page makes its own copy of each record.
        long bytes = 2 * Footprint.of(table, MAX_RECORDS_PER_PAGE, lineCountSql.isEmpty() ? 0 : PageLimits.MAX_LINES);
        return Multi.createBy()
                .repeating()
                .uni(() -> Footprint.withRoom(context, bytes, Heap.PATIENCE, this::readNextPage))
                .whilst(more -> more)
                .collect()
                .last()
                .map(any -> reachedEnd);
    }

    private Uni<Boolean> readNextPage() {
        String keys = """
                select folded_key from (
                  select folded_key, sum(weight) over (order by folded_key) - weight as before from (
                    select folded_key, %s as weight from %s p where folded_key %s $1 order by folded_key limit %s) page) weighed
                where before < %s""".formatted(
                lineCountSql.orElse("1"), table.name, started ? ">" : ">=", MAX_RECORDS_PER_PAGE, PageLimits.MAX_LINES);
        String order = table.lines == null ? " order by r.folded_key" : "";
        Supplier<Uni<List<E>>> read =
                () -> table.select(context.work(), "r.folded_key = any(array(" + keys + "))" + order, from);
        return (reporting ? context.reporting(read) : read.get()).chain(page -> {
            reachedEnd = page.isEmpty();
            if (reachedEnd) {
                return Uni.createFrom().item(false);
            }
            started = true;
            from = table.foldedKey(page.get(page.size() - 1));
            return reader.apply(page);
        });
    }
}
