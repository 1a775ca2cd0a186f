package dev.forecheck.platform.resource;

import dev.forecheck.platform.capacity.Budget;
import dev.forecheck.platform.capacity.Heap;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * Keeps changes of records with lines to half of the pool. How long such a record is shows only once it is locked and
 * loaded, and a crowd of long ones would leave no connection for anybody else.
 */
@Singleton
class LongRecords {

    private final Map<Resource<?, ?>, Budget> turns = new ConcurrentHashMap<>();

    <T> Uni<T> inTurn(Resource<?, ?> resource, Supplier<Uni<T>> change) {
        return resource.linesField().isEmpty()
                ? change.get()
                : turns.computeIfAbsent(resource, LongRecords::halfOfPool).within(1, Heap.PATIENCE, change);
    }

    private static Budget halfOfPool(Resource<?, ?> resource) {
        String setting = "quarkus.datasource." + resource.context().name() + ".reactive.max-size";
        return new Budget(Math.max(1, ConfigProvider.getConfig().getValue(setting, Integer.class) / 2));
    }
}
