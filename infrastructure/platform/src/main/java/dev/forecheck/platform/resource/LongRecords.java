package dev.forecheck.platform.resource;

import dev.forecheck.platform.capacity.Budget;
import dev.forecheck.platform.capacity.Heap;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Keeps changes of records with lines to half of the pool. How long such a record is shows only once it is locked and
 * loaded, and a crowd of long ones would leave no connection for anybody else.
 */
@Singleton
class LongRecords {
    private final int atOnce;
    private final Map<Resource<?, ?>, Budget> turns = new ConcurrentHashMap<>();

    LongRecords(@ConfigProperty(name = "forecheck.db.pool-size", defaultValue = "20") int poolSize) {
        this.atOnce = Math.max(1, poolSize / 2);
    }

    <T> Uni<T> inTurn(Resource<?, ?> resource, Supplier<Uni<T>> change) {
        return resource.linesField().isEmpty()
                ? change.get()
                : turns.computeIfAbsent(resource, any -> new Budget(atOnce)).within(1, Heap.PATIENCE, change);
    }
}
