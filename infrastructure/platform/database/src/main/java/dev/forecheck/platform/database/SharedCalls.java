package dev.forecheck.platform.database;

import dev.forecheck.platform.tenants.PerTenant;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Batches concurrent requests into one call to the database. A request that arrives while no call is running is sent at
 * once. Requests that arrive during a call are sent together in a later one, so no request gets the result of a call
 * that began before it arrived.
 *
 * <p>A call runs outside every request, and therefore outside their transactions. It receives the inputs of a batch,
 * which all belong to one tenant, and returns one result that every request of the batch gets.
 *
 * @param <Q> the input of one request
 * @param <A> the result for a whole batch
 */
public final class SharedCalls<Q, A> {
    /**
     * When the size of a batch is measured in rows, one record counts as this many, because it costs about as much as
     * this many of its child rows, such as an order's lines.
     */
    public static final int ROWS_OF_A_RECORD = 8;

    /**
     * While a batched database call has been running for longer than this, new requests do not queue behind it. Each is
     * sent alone, and waits in the connection pool's bounded queue instead.
     */
    private static final Duration OVERDUE_AFTER = Duration.ofMillis(250);

    private final PerTenant<CallQueue<Q, A>> queues;

    public SharedCalls(Function<List<Q>, Uni<A>> call) {
        this(call, any -> 1);
    }

    /**
     * Creates a batcher that limits its batches by the number of rows.
     *
     * @param rows tells how many rows the input of one request reads or writes
     */
    public SharedCalls(Function<List<Q>, Uni<A>> call, ToIntFunction<Q> rows) {
        this(call, rows, OVERDUE_AFTER);
    }

    SharedCalls(Function<List<Q>, Uni<A>> call, ToIntFunction<Q> rows, Duration overdueAfter) {
        this.queues = new PerTenant<>(tenant -> new CallQueue<>(tenant, call, rows, overdueAfter));
    }

    /** Adds the input to the current tenant's next batch, and returns the result of that whole batch. */
    public Uni<A> ask(Q input) {
        return Uni.createFrom().deferred(() -> queues.get().ask(input));
    }
}
