package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/**
 * Loads in rounds. Everyone first says what they want; each lookup is then called once; the answers let dependent
 * requests queue up for the next round.
 */
final class Batcher {
    private final Function<Class<?>, LookupSource<?, ?>> sources;
    private final Threads threads;
    private final Map<Class<?>, Memo<?, ?>> memos = new LinkedHashMap<>();
    private List<Waiter> waiters = new ArrayList<>();
    private boolean busy;

    private record Waiter(Runnable request, UniEmitter<? super Boolean> emitter) {}

    Batcher(Function<Class<?>, LookupSource<?, ?>> sources, Threads threads) {
        this.sources = sources;
        this.threads = threads;
    }

    @SuppressWarnings("unchecked")
    synchronized <K, V> Memo<K, V> memo(Class<? extends Lookup<?, ?>> lookup) {
        return (Memo<K, V>) memos.computeIfAbsent(lookup, type -> new Memo<>(sources.apply(type)));
    }

    /** Completes after the round that loads the keys which {@code request} wants. */
    Uni<Boolean> load(Runnable request) {
        return Uni.createFrom().emitter(emitter -> {
            synchronized (this) {
                waiters.add(new Waiter(request, emitter));
            }
            dispatch();
        });
    }

    /** Lets all the work make its requests before the first round starts. */
    Uni<Void> together(List<Uni<?>> work) {
        return Uni.createFrom().emitter(emitter -> {
            synchronized (this) {
                busy = true;
            }
            Uni.combine().all().unis(work).discardItems().subscribe().with(emitter::complete, emitter::fail);
            resume();
        });
    }

    /** Runs tasks of one source in turn and sources side by side. All end before a failure is passed on. */
    static Uni<Void> bySource(List<Map.Entry<String, Uni<Void>>> tasks) {
        Map<String, Uni<Void>> chains = new LinkedHashMap<>();
        tasks.forEach(task -> chains.merge(task.getKey(), task.getValue(), (first, then) -> first.chain(() -> then)));
        if (chains.size() <= 1) {
            return chains.values().stream().findFirst().orElse(Uni.createFrom().voidItem());
        }
        AtomicReference<Throwable> failure = new AtomicReference<>();
        List<Uni<Void>> guarded = chains.values().stream()
                .map(chain -> chain.onFailure().invoke(failure::set).onFailure().recoverWithNull())
                .toList();
        return Uni.combine()
                .all()
                .unis(guarded)
                .discardItems()
                .chain(() -> failure.get() == null
                        ? Uni.createFrom().voidItem()
                        : Uni.createFrom().failure(failure.get()));
    }

    private void resume() {
        synchronized (this) {
            busy = false;
        }
        dispatch();
    }

    private void dispatch() {
        List<Waiter> round;
        synchronized (this) {
            if (busy || waiters.isEmpty()) {
                return;
            }
            busy = true;
            round = waiters;
            waiters = new ArrayList<>();
        }
        Uni.createFrom()
                .deferred(() -> fetch(round))
                .subscribe()
                .with(
                        done -> {
                            round.forEach(waiter -> waiter.emitter().complete(true));
                            resume();
                        },
                        failure -> round.forEach(waiter -> waiter.emitter().fail(failure)));
    }

    private synchronized Uni<Void> fetch(List<Waiter> round) {
        round.forEach(waiter -> waiter.request().run());
        List<Map.Entry<String, Uni<Void>>> tasks = new ArrayList<>();
        for (Memo<?, ?> memo : memos.values()) {
            if (memo.hasQueue()) {
                tasks.add(Map.entry(memo.lookup().source(), memo.fetch(threads)));
            }
        }
        return bySource(tasks);
    }
}
