package dev.forecheck.platform.resource.internal.idempotency;

import dev.forecheck.platform.database.BoundedContext;
import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Holds the {@link IdempotencyStore} of each context. */
@Singleton
@Unremovable
public class IdempotencyStores {
    private final Map<BoundedContext, IdempotencyStore> stores = new ConcurrentHashMap<>();

    public IdempotencyStore of(BoundedContext context) {
        return stores.computeIfAbsent(context, IdempotencyStore::new);
    }
}
