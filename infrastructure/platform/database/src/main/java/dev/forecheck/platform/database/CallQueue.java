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

/** The {@link SharedCalls} of one tenant: who waits, and when they go. */
final class CallQueue<Q, A> {
    /** A group of so many requests or rows is worth a call beside the one under way. */
    private static final int FULL_GROUP = 16;

    private static final int FULL_ROWS = 500;

    /** Beyond this many calls at once, groups grow instead: more would only contend for the same rows. */
    private static final int MOST_CALLS = 2 * Runtime.getRuntime().availableProcessors();

    private static final int MOST_ROWS = 1000;

    private final Tenant tenant;

    private final Function<List<Q>, Uni<A>> call;
    private final ToIntFunction<Q> rows;
    private final Duration overdue;
    private final Deque<Member<Q, A>> gathered = new ArrayDeque<>();
    private int gatheredRows;
    private int running;
    private int late;

    private record Member<Q, A>(Q question, int rows, Context context, UniEmitter<? super A> answer) {}

    CallQueue(Tenant tenant, Function<List<Q>, Uni<A>> call, ToIntFunction<Q> rows, Duration overdue) {
        this.tenant = tenant;
        this.call = call;
        this.rows = rows;
        this.overdue = overdue;
    }

    Uni<A> ask(Q question) {
        int size = Math.max(SharedCalls.ROWS_OF_A_RECORD, rows.applyAsInt(question));
        return Uni.createFrom()
                .emitter(answer -> join(new Member<>(
                        question,
                        size,
                        requireNonNull(Vertx.currentContext(), "A call needs a Vert.x context"),
                        answer)));
    }

    private synchronized void join(Member<Q, A> member) {
        gathered.add(member);
        gatheredRows += member.rows();
        if (late > 0) {
            send(nextGroup(), () -> {});
        } else if (running == 0
                || (running < MOST_CALLS && (gathered.size() >= FULL_GROUP || gatheredRows >= FULL_ROWS))) {
            start();
        }
    }

    private void start() {
        List<Member<Q, A>> group = nextGroup();
        Vertx vertx = group.get(0).context().owner();
        AtomicBoolean decided = new AtomicBoolean();
        long timer = vertx.setTimer(overdue.toMillis(), id -> stopWaiting(decided));
        running++;
        send(group, () -> {
            vertx.cancelTimer(timer);
            finish(decided);
        });
    }

    /** @param decided set by the call's end or its timer, whichever comes first */
    private synchronized void stopWaiting(AtomicBoolean decided) {
        if (!decided.getAndSet(true)) {
            late++;
            while (!gathered.isEmpty()) {
                send(nextGroup(), () -> {});
            }
        }
    }

    private synchronized void finish(AtomicBoolean decided) {
        running--;
        late -= decided.getAndSet(true) ? 1 : 0;
        if (!gathered.isEmpty()) {
            start();
        }
    }

    private List<Member<Q, A>> nextGroup() {
        List<Member<Q, A>> group = new ArrayList<>();
        int taken = 0;
        while (!gathered.isEmpty() && taken < MOST_ROWS) {
            taken += gathered.element().rows();
            group.add(gathered.remove());
        }
        gatheredRows -= taken;
        return group;
    }

    private void send(List<Member<Q, A>> group, Runnable whenOver) {
        tenant.contextBeside(group.get(0).context())
                .runOnContext(started -> Uni.createFrom()
                        .deferred(() ->
                                call.apply(group.stream().map(Member::question).toList()))
                        .onTermination()
                        .invoke(whenOver)
                        .subscribe()
                        .with(
                                result -> tell(group, answer -> answer.complete(result)),
                                failure -> tell(group, answer -> answer.fail(failure))));
    }

    private void tell(List<Member<Q, A>> group, Consumer<UniEmitter<? super A>> news) {
        group.forEach(member -> member.context().runOnContext(home -> news.accept(member.answer())));
    }
}
