package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.util.Map;
import java.util.Set;

/**
 * A {@link Lookup} for JDBC, Hibernate ORM and other clients that block. It never runs on an event loop.
 *
 * <p>If the caller is on a worker or virtual thread, the lookup runs on that thread, and so in the caller's
 * transaction. The {@link #timeout} cannot interrupt it there, so set a timeout in the client too.
 */
public interface BlockingLookup<K, V> extends Lookup<K, V> {

    /**
     * Loads the values of these keys, blocking the current thread. The keys are normalised, and the set is never empty.
     * A key that is absent from the returned map does not exist.
     */
    Map<K, V> loadBlocking(Set<K> keys);

    /**
     * Runs {@link #loadBlocking} on a worker thread. The engine does not call this method; it calls
     * {@link #loadBlocking} itself.
     */
    @Override
    default Uni<Map<K, V>> load(Set<K> keys) {
        return Uni.createFrom().item(() -> loadBlocking(keys)).runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }
}
