package dev.forecheck.platform.database;

import dev.forecheck.platform.tenants.PerTenant;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Lets concurrent requests share one call to the database. A lone request goes at once. Those that arrive while a call
 * is under way go together when it ends, so nobody gets the answer of a call that began before they asked.
 *
 * <p>A call runs outside every request, and so outside their transactions. It gets all questions of one tenant
 * and gives one answer.
 */
public final class SharedCalls<Q, A> {
    /** A record costs about as much as so many of its lines. */
    public static final int ROWS_OF_A_RECORD = 8;

    /** While a call takes longer than this, nobody waits for it: each goes alone, to the pool's bounded queue. */
    private static final Duration OVERDUE_AFTER = Duration.ofMillis(250);

    private final PerTenant<CallQueue<Q, A>> queues;

    public SharedCalls(Function<List<Q>, Uni<A>> call) {
        this(call, any -> 1);
    }

    /** @param rows how many rows a question reads or writes */
    public SharedCalls(Function<List<Q>, Uni<A>> call, ToIntFunction<Q> rows) {
        this(call, rows, OVERDUE_AFTER);
    }

    SharedCalls(Function<List<Q>, Uni<A>> call, ToIntFunction<Q> rows, Duration overdueAfter) {
        this.queues = new PerTenant<>(tenant -> new CallQueue<>(tenant, call, rows, overdueAfter));
    }

    public Uni<A> ask(Q input) {
        return Uni.createFrom().deferred(() -> queues.get().ask(input));
    }
}
