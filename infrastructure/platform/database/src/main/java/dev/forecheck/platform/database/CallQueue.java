package dev.forecheck.platform.database;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.tenants.Tenant;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Queues the database requests of one tenant for {@link SharedCalls}, which combines concurrent requests into one call
 * to the database, and decides when the queued requests are sent as a batch.
 */
final class CallQueue<Q, A> {
    /**
     * Requests normally queue while a call to the database is running. Once this many are queued, they are sent as a
     * batch without waiting for that call to end.
     */
    private static final int FULL_BATCH_REQUESTS = 16;

    /**
     * Once the queued requests read or write this many rows in total, they are sent as a batch without waiting for the
     * running database call to end.
     */
    private static final int FULL_BATCH_ROWS = 500;

    /**
     * Once this many database calls are running, a full batch no longer starts another one but keeps growing, because
     * more calls would only contend for the same rows.
     */
    private static final int MAX_CONCURRENT_CALLS = 2 * Runtime.getRuntime().availableProcessors();

    private static final int MAX_BATCH_ROWS = 1000;

    private final Tenant tenant;

    private final Function<List<Q>, Uni<A>> call;
    private final ToIntFunction<Q> rows;
    private final Duration overdueAfter;
    private final Deque<Waiter<Q, A>> waiting = new ArrayDeque<>();
    private int waitingRows;
    private int runningCalls;
    private int overdueCalls;

    /** Holds a queued request's input, and the Vert.x context on which the request expects its result. */
    private record Waiter<Q, A>(Q input, int rows, Context context, UniEmitter<? super A> resultEmitter) {}

    CallQueue(Tenant tenant, Function<List<Q>, Uni<A>> call, ToIntFunction<Q> rows, Duration overdueAfter) {
        this.tenant = tenant;
        this.call = call;
        this.rows = rows;
        this.overdueAfter = overdueAfter;
    }

    Uni<A> ask(Q input) {
        int size = Math.max(SharedCalls.ROWS_OF_A_RECORD, rows.applyAsInt(input));
        return Uni.createFrom()
                .emitter(resultEmitter -> enqueue(new Waiter<>(
                        input,
                        size,
                        requireNonNull(Vertx.currentContext(), "A call needs a Vert.x context"),
                        resultEmitter)));
    }

    private synchronized void enqueue(Waiter<Q, A> waiter) {
        waiting.add(waiter);
        waitingRows += waiter.rows();
        if (overdueCalls > 0) {
            send(nextBatch(), () -> {});
        } else if (runningCalls == 0
                || (runningCalls < MAX_CONCURRENT_CALLS
                        && (waiting.size() >= FULL_BATCH_REQUESTS || waitingRows >= FULL_BATCH_ROWS))) {
            startCall();
        }
    }

    private void startCall() {
        List<Waiter<Q, A>> batch = nextBatch();
        Vertx vertx = batch.get(0).context().owner();
        AtomicBoolean endedOrOverdue = new AtomicBoolean();
        long timer = vertx.setTimer(overdueAfter.toMillis(), id -> markOverdue(endedOrOverdue));
        runningCalls++;
        send(batch, () -> {
            vertx.cancelTimer(timer);
            onCallEnded(endedOrOverdue);
        });
    }

    /**
     * Marks a database call as overdue because it has run for too long, and sends all queued requests without waiting
     * for that call.
     *
     * @param endedOrOverdue is set when the call ends or its timer fires, whichever comes first
     */
    private synchronized void markOverdue(AtomicBoolean endedOrOverdue) {
        if (!endedOrOverdue.getAndSet(true)) {
            overdueCalls++;
            while (!waiting.isEmpty()) {
                send(nextBatch(), () -> {});
            }
        }
    }

    private synchronized void onCallEnded(AtomicBoolean endedOrOverdue) {
        runningCalls--;
        overdueCalls -= endedOrOverdue.getAndSet(true) ? 1 : 0;
        if (!waiting.isEmpty()) {
            startCall();
        }
    }

    private List<Waiter<Q, A>> nextBatch() {
        List<Waiter<Q, A>> batch = new ArrayList<>();
        int batchRows = 0;
        while (!waiting.isEmpty() && batchRows < MAX_BATCH_ROWS) {
            batchRows += waiting.element().rows();
            batch.add(waiting.remove());
        }
        waitingRows -= batchRows;
        return batch;
    }

    private void send(List<Waiter<Q, A>> batch, Runnable onEnd) {
        tenant.contextBeside(batch.get(0).context())
                .runOnContext(started -> Uni.createFrom()
                        .deferred(() ->
                                call.apply(batch.stream().map(Waiter::input).toList()))
                        .onTermination()
                        .invoke(onEnd)
                        .subscribe()
                        .with(
                                result -> notifyWaiters(batch, resultEmitter -> resultEmitter.complete(result)),
                                failure -> notifyWaiters(batch, resultEmitter -> resultEmitter.fail(failure))));
    }

    private void notifyWaiters(List<Waiter<Q, A>> batch, Consumer<UniEmitter<? super A>> outcome) {
        batch.forEach(waiter -> waiter.context().runOnContext(ignored -> outcome.accept(waiter.resultEmitter())));
    }
}
