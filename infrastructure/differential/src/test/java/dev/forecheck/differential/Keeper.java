package dev.forecheck.differential;

import io.smallrye.mutiny.Uni;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A resource with one POST method, which keeps its body of type {@code T} for the test. */
public abstract class Keeper<T> {
    private static final AtomicReference<Object> KEPT = new AtomicReference<>();

    protected Uni<Map<String, Boolean>> keep(T body) {
        KEPT.set(body);
        return Uni.createFrom().item(Map.of("kept", true));
    }

    static @Nullable Object take() {
        return KEPT.getAndSet(null);
    }
}
