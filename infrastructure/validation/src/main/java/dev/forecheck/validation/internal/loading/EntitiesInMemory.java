package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.ValidationKit;
import dev.forecheck.validation.internal.model.EntityKey;
import dev.forecheck.validation.internal.model.EntityMapping;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers rules on entities from a list, for {@link ValidationKit}. */
public record EntitiesInMemory(List<Object> entities) implements EntityLookups {
    @Override
    public Optional<String> objection(EntityKey key) {
        return Optional.empty();
    }

    @Override
    public Lookup<Object, Object> of(EntityKey key) {
        EntityMapping mapping = EntityMapping.load();
        return new Lookup<>() {
            @Override
            public Uni<Map<Object, Object>> load(Set<Object> keys) {
                Map<Object, List<@Nullable Object>> ids = new HashMap<>();
                for (Object entity : entities) {
                    Object own = key.entity().isInstance(entity) ? key.in(entity) : null;
                    if (own != null && keys.contains(own)) {
                        ids.computeIfAbsent(own, any -> new ArrayList<>()).add(mapping.idOf(entity));
                    }
                }
                return Uni.createFrom().item(Map.copyOf(ids));
            }

            @Override
            public Object normalize(Object given) {
                return key.normalize(given);
            }
        };
    }
}
