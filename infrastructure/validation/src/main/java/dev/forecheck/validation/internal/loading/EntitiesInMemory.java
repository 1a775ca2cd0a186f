package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.ValidationKit;
import dev.forecheck.validation.internal.model.EntityKey;
import dev.forecheck.validation.internal.model.EntityMapping;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Answers rules on entities from a list, for {@link ValidationKit}. Values are compared with {@code equals}. */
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
                return Uni.createFrom().item(answer(key, keys, mapping));
            }

            @Override
            public Object normalize(Object given) {
                return CandidateRow.of(key, given);
            }
        };
    }

    private Map<Object, Object> answer(EntityKey key, Set<Object> keys, EntityMapping mapping) {
        Map<Object, Object> answer = new HashMap<>();
        Map<Object, CandidateRow> firsts = new HashMap<>();
        for (Object asked : keys) {
            CandidateRow row = (CandidateRow) asked;
            Optional<Object> holder = entities.stream()
                    .filter(key.entity()::isInstance)
                    .filter(entity -> holds(CandidateRow.ofEntity(key, entity, mapping.idOf(entity)), row))
                    .findFirst();
            if (key.use() == EntityKey.Use.REPLACES) {
                holder.ifPresent(entity -> answer.put(row, entity));
            } else {
                answer.put(
                        row, new RowMatch(holder.isPresent(), firsts.computeIfAbsent(row.values(), any -> row), false));
            }
        }
        return answer;
    }

    private static boolean holds(CandidateRow stored, CandidateRow row) {
        return stored.values().equals(row.values())
                && (row.ownId() == null || !Objects.equals(stored.ownId(), row.ownId()));
    }
}
