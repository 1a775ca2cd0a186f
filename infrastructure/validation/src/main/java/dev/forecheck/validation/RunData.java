package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A run's data as validators and constraints see it. */
final class RunData implements Lookups, Preloaded, Loaded {
    private final Batcher batcher;
    private final List<Object> facts;
    /** Only the objects with a value that failed, and those values. */
    private final IdentityHashMap<Object, List<@Nullable Object>> failed = new IdentityHashMap<>();

    private final IdentityHashMap<Object, Object> stored = new IdentityHashMap<>();

    RunData(Batcher batcher, List<Object> facts) {
        this.batcher = batcher;
        this.facts = facts;
    }

    void note(Subject<?> subject) {
        Object replaced = subject.candidate.stored;
        for (Node node : subject.nodes) {
            if (replaced != null
                    && node.location() == Location.ROOT
                    && node.value().getClass().isInstance(replaced)) {
                stored.put(node.value(), replaced);
            }
            if (subject.findings.valid()) {
                continue;
            }
            for (Property property : node.model().properties()) {
                if (subject.findings.failed(property.in(node.location()))) {
                    failed.computeIfAbsent(node.value(), any -> new ArrayList<>())
                            .add(property.reader().apply(node.value()));
                }
            }
        }
    }

    @Override
    public <T, P, K, V> Uni<Found<K, V>> load(
            Class<? extends Lookup<K, V>> lookup,
            Collection<T> inputs,
            Function<? super T, @Nullable P> property,
            Function<P, K> key) {
        List<K> keys = new ArrayList<>();
        for (T input : inputs) {
            P value = input == null ? null : property.apply(input);
            if (value != null && !isFailed(input, value)) {
                keys.add(key.apply(value));
            }
        }
        return load(lookup, keys);
    }

    @Override
    public <K, V> Uni<Found<K, V>> load(Class<? extends Lookup<K, V>> lookup, Collection<K> keys) {
        Memo<K, V> memo = batcher.memo(lookup);
        if (keys.isEmpty()) {
            return Uni.createFrom().item(memo);
        }
        return batcher.load(() -> keys.forEach(key -> memo.want(memo.lookup().normalize(key))))
                .replaceWith(memo);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> Optional<T> stored(T input) {
        return Optional.ofNullable((T) stored.get(input));
    }

    @Override
    public <K, V> Optional<V> get(Class<? extends Lookup<K, V>> lookup, K key) {
        Memo<K, V> memo = batcher.memo(lookup);
        K normalized = memo.lookup().normalize(key);
        if (!memo.isAnswered(normalized)) {
            throw new NotLoaded(() -> memo.want(normalized));
        }
        return Optional.ofNullable(memo.find(normalized));
    }

    @Override
    public <F> Optional<F> fact(Class<F> type) {
        for (Object fact : facts) {
            if (type.isInstance(fact)) {
                return Optional.of(type.cast(fact));
            }
        }
        return Optional.empty();
    }

    @Override
    public <K, V> Found<K, V> found(Class<? extends Lookup<K, V>> lookup) {
        return batcher.memo(lookup);
    }

    /** By identity: an equal value in another property of the same object may be fine. */
    private boolean isFailed(Object input, Object value) {
        return !failed.isEmpty()
                && failed.getOrDefault(input, List.of()).stream().anyMatch(bad -> bad == value);
    }
}
