package dev.forecheck.platform.resource.internal.rest;

import dev.forecheck.platform.capacity.Budget;
import dev.forecheck.platform.capacity.Heap;
import dev.forecheck.platform.database.Databases;
import dev.forecheck.platform.resource.Resource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Limits the concurrent updates and deletes of a resource with lines to half of the connection pool. The number of a
 * record's lines is known only once it is locked and loaded, and many long records at once would leave no connection
 * for other requests.
 */
@Singleton
public class LongRecordLimit {

    private final Databases databases;
    private final Map<Resource<?, ?>, Budget> permits = new ConcurrentHashMap<>();

    LongRecordLimit(Databases databases) {
        this.databases = databases;
    }

    /**
     * Runs a change once a permit is free, or fails with a 503 after a timeout. A resource without lines needs no
     * permit.
     */
    <T> Uni<T> withPermit(Resource<?, ?> resource, Supplier<Uni<T>> change) {
        return resource.linesField().isEmpty()
                ? change.get()
                : permits.computeIfAbsent(resource, this::halfOfPool).within(1, Heap.PATIENCE, change);
    }

    private Budget halfOfPool(Resource<?, ?> resource) {
        return new Budget(Math.max(1, databases.poolSize(resource.context().name()) / 2));
    }
}
