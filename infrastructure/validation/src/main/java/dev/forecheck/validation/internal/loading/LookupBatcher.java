package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.internal.rules.EntityKey;
import dev.forecheck.validation.internal.rules.LookupTarget;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Loads the keys of a validation run in rounds. All rules first request their keys, and each lookup is then called
 * once. Requests that depend on the results are queued for the next round.
 */
public final class LookupBatcher {
    private final LookupRegistry registry;
    private final LoadContext context;
    private final Map<LookupTarget, LoadedKeys<?, ?>> loaded = new LinkedHashMap<>();
    private List<Waiter> waiters = new ArrayList<>();
    private boolean busy;
    private boolean skipsInvalidKeys;

    private record Waiter(Runnable request, UniEmitter<? super Boolean> emitter) {}

    public LookupBatcher(LookupRegistry registry, LoadContext context) {
        this.registry = registry;
        this.context = context;
    }

    @SuppressWarnings("unchecked")
    public synchronized <K, V> LoadedKeys<K, V> keysOf(LookupTarget target) {
        return (LoadedKeys<K, V>) loaded.computeIfAbsent(
                target,
                any -> new LoadedKeys<>(
                        registry.of(target),
                        () -> registry.strict && !skipsInvalidKeys,
                        target instanceof EntityKey key && key.kind() == EntityKey.RuleKind.UNIQUE));
    }

    /**
     * Notes that values which failed a constraint are not being loaded. Rules may still read those keys, so reading an
     * unloaded key is no longer treated as a mistake.
     */
    public void markInvalidKeysSkipped() {
        skipsInvalidKeys = true;
    }

    public <K, V> LoadedKeys<K, V> keysOf(Class<? extends Lookup<K, V>> lookup) {
        return keysOf(new LookupTarget.OfBean(lookup));
    }

    /**
     * Returns instances of these loaded entities that the caller's session can refer to, as
     * {@link EntityLookups#attach} describes.
     */
    public List<?> attach(Class<?> type, List<Object> entities, boolean cascaded) {
        return registry.attach(type, entities, cascaded);
    }

    /** Queues a request for keys, and completes after the batch of lookup calls that loads them. */
    public Uni<Boolean> load(Runnable request) {
        return Uni.createFrom().emitter(emitter -> {
            synchronized (this) {
                waiters.add(new Waiter(request, emitter));
            }
            dispatch();
        });
    }

    /**
     * Calls the lookups at once for the keys that have been requested so far, without waiting for other rules to add
     * theirs to the batch. Call it only before the first regular round of batched loading.
     */
    public Uni<Void> loadRequestedNow() {
        return Uni.createFrom().deferred(() -> fetch(List.of()));
    }

    /**
     * Subscribes to all these Unis before any lookup is called, so that the keys which they request are loaded in one
     * batch.
     */
    public Uni<Void> runTogether(List<Uni<?>> work) {
        return Uni.createFrom().emitter(emitter -> {
            synchronized (this) {
                busy = true;
            }
            Uni.combine().all().unis(work).discardItems().subscribe().with(emitter::complete, emitter::fail);
            resume();
        });
    }

    /**
     * Runs lookup calls, each paired with the name of its source, on the context where they can open a database
     * session.
     */
    public Uni<Void> call(List<Map.Entry<String, Uni<Void>>> tasks) {
        return tasks.isEmpty() ? Uni.createFrom().voidItem() : withoutFlushing(inSession(tasks));
    }

    private Uni<Void> withoutFlushing(Uni<Void> lookups) {
        return context.validatedEntities().isEmpty()
                ? lookups
                : Uni.createFrom()
                        .deferred(() -> registry.withoutFlushing(context.validatedEntities(), () -> lookups))
                        .runSubscriptionOn(context.threads()::runOnRequestContext);
    }

    private Uni<Void> inSession(List<Map.Entry<String, Uni<Void>>> tasks) {
        if (tasks.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Uni.createFrom()
                .deferred(() -> registry.inSession(() -> runBySource(tasks)))
                .runSubscriptionOn(context.threads()::runOnRequestContext);
    }

    /**
     * Runs the tasks of one source one after another, and different sources concurrently. A failure is passed on only
     * after all sources have ended.
     */
    private static Uni<Void> runBySource(List<Map.Entry<String, Uni<Void>>> tasks) {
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
        Uni<Void> sequential = Uni.createFrom().voidItem();
        // The lookups are sorted by name, because Hibernate Validator evaluates rules in no fixed order.
        List<Map.Entry<LookupTarget, LoadedKeys<?, ?>>> byName = new ArrayList<>(loaded.entrySet());
        byName.removeIf(entry -> !entry.getValue().needsFetch());
        byName.sort(Comparator.comparing(entry -> entry.getKey().name()));
        boolean allOnCaller = true;
        for (Map.Entry<LookupTarget, LoadedKeys<?, ?>> entry : byName) {
            LoadedKeys<?, ?> keys = entry.getValue();
            Uni<Void> task = keys.fetch(context);
            boolean onCaller = context.threads().hasCaller() && keys.blocks(context.threads());
            allOnCaller &= onCaller;
            if (onCaller || entry.getKey() instanceof EntityKey) {
                // Blocking and entity lookups run one at a time, because a lookup of any source may use the same
                // session.
                sequential = sequential.chain(() -> task);
            } else {
                tasks.add(Map.entry(keys.lookup().source(), task));
            }
        }
        if (allOnCaller) {
            return sequential;
        }
        return withoutFlushing(
                tasks.size() == byName.size() ? inSession(tasks) : sequential.chain(() -> inSession(tasks)));
    }
}
