package dev.forecheck.platform.resource.internal.mapping;

import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.internal.KeyFields;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads the name of each entity's key field from its resource. It cannot use the {@link Catalog}, because the catalog's
 * constructor verifies the rules, which already need these names.
 */
@Singleton
class ResourceKeyFields implements KeyFields {
    private final Map<Class<?>, String> byEntity = new HashMap<>();

    ResourceKeyFields(@All List<Resource<?, ?>> resources) {
        resources.forEach(resource ->
                byEntity.put(resource.entityType(), resource.keyField().name()));
    }

    @Override
    public Optional<String> of(Class<?> entity) {
        return Optional.ofNullable(byEntity.get(entity));
    }
}
