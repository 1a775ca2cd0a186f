package dev.forecheck.platform.database;

import static java.util.Objects.requireNonNull;

import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets concurrent requests share one call to the database. A lone request goes at once. Those that arrive while a call
 * is under way go together when it ends, so nobody gets the answer of a call that began before they asked.
 *
 * <p>A call runs outside every request, and so outside their transactions. It gets all questions and gives one answer.
 */
public final class SharedCalls<Q, A> {
    /** A group of this size goes without waiting. */
    private static final int LARGEST_GROUP = 16;

    /** While a call takes longer than this, nobody waits for it: each goes alone, to the pool's bounded queue. */
    private static final Duration OVERDUE = Duration.ofMillis(250);

    private final Function<List<Q>, Uni<A>> call;
    private final Duration overdue;
    private List<Member<Q, A>> gathered = new ArrayList<>();
    private @Nullable Turn current;

    private record Member<Q, A>(Q question, Context context, UniEmitter<? super A> answer) {}

    /** Held by the one call that others wait for. */
    private static final class Turn {
        private boolean overdue;
    }

    public SharedCalls(Function<List<Q>, Uni<A>> call) {
        this(call, OVERDUE);
    }

    SharedCalls(Function<List<Q>, Uni<A>> call, Duration overdue) {
        this.call = call;
        this.overdue = overdue;
    }

    public Uni<A> ask(Q question) {
        return Uni.createFrom()
                .emitter(answer -> join(new Member<>(
                        question, requireNonNull(Vertx.currentContext(), "A call needs a Vert.x context"), answer)));
    }

    private synchronized void join(Member<Q, A> member) {
        gathered.add(member);
        if (current == null) {
            nextTurn();
        } else if (current.overdue || gathered.size() == LARGEST_GROUP) {
            send(() -> {});
        }
    }

    private synchronized void nextTurn() {
        if (gathered.isEmpty()) {
            current = null;
            return;
        }
        Turn turn = new Turn();
        current = turn;
        Vertx vertx = gathered.get(0).context().owner();
        long timer = vertx.setTimer(overdue.toMillis(), id -> stopWaiting(turn));
        send(() -> {
            vertx.cancelTimer(timer);
            nextTurn();
        });
    }

    private synchronized void stopWaiting(Turn turn) {
        turn.overdue = true;
        if (turn.equals(current) && !gathered.isEmpty()) {
            send(() -> {});
        }
    }

    private void send(Runnable whenOver) {
        List<Member<Q, A>> group = gathered;
        gathered = new ArrayList<>();
        VertxContext.createNewDuplicatedContext(group.get(0).context())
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
