package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.ValidationKit;
import dev.forecheck.validation.internal.model.EntityMapping;
import dev.forecheck.validation.internal.rules.EntityKey;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Answers rules on entities from a list, for {@link ValidationKit}. Values are compared with {@code equals}, and
 * every entity counts as meeting a {@code where}.
 */
public record EntitiesInMemory(List<Object> entities) implements EntityLookups {

    @Override
    public Optional<String> whyUnsupported(EntityKey key) {
        return Optional.empty();
    }

    @Override
    public RowLookup of(EntityKey key) {
        EntityMapping mapping = EntityMapping.load();
        return new RowLookup() {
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
        Map<Object, CandidateRow> firstByValues = new HashMap<>();
        for (Object asked : keys) {
            CandidateRow row = (CandidateRow) asked;
            List<@Nullable Object> compared = compared(key, row.values());
            Optional<Object> holder = entities.stream()
                    .filter(key.entity()::isInstance)
                    .filter(entity -> row.ownId() == null || !row.ownId().equals(mapping.idOf(entity)))
                    .filter(entity -> compared.equals(compared(key, CandidateRow.valuesOf(key.fields(), entity))))
                    .findFirst();
            if (key.kind() == EntityKey.RuleKind.REPLACES) {
                holder.ifPresent(entity -> answer.put(row, entity));
            } else {
                answer.put(
                        row,
                        new RowMatch(
                                holder.isPresent(), firstByValues.computeIfAbsent(compared, any -> row), false, false));
            }
        }
        return answer;
    }

    private static List<@Nullable Object> compared(EntityKey key, List<@Nullable Object> values) {
        List<@Nullable Object> compared = new ArrayList<>(values);
        if (key.ignoreCase() && values.get(0) instanceof String text) {
            compared.set(0, text.toLowerCase(Locale.ROOT));
        }
        return compared;
    }
}
