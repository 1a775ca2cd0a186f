package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.Key;
import dev.forecheck.validation.KeyedEntity;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.ValidationKit;
import dev.forecheck.validation.internal.model.ClassReflection;
import dev.forecheck.validation.internal.rules.KeyedTargetResolver;
import dev.forecheck.validation.internal.rules.LookupTarget;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers rules on a {@link KeyedEntity} in a {@link ValidationKit}. Every entity counts as meeting a {@code where}.
 *
 * @param stored the entities that the test has declared as stored
 * @param lookups the lookups that the test has supplied, in the order in which it did
 */
public record KeyedEntitiesInMemory(List<Object> stored, Map<Class<?>, Lookup<?, ?>> lookups)
        implements KeyedTargetResolver.TargetProvider {
    @Override
    public Optional<LookupTarget> target(KeyedEntity.Rule rule) {
        List<Class<?>> given = lookups.keySet().stream()
                .filter(lookup -> ClassReflection.typeArgument(lookup, Lookup.class, 1) == rule.entity())
                .toList();
        String field = rule.fields().get(0);
        if (field.isEmpty() && !given.isEmpty()) {
            return Optional.of(new LookupTarget.OfBean(given.get(0)));
        }
        Map<Object, Object> rows = new HashMap<>();
        Stream.concat(
                        stored.stream(),
                        given.stream()
                                .flatMap(type -> lookups.get(type) instanceof MapLookup<?, ?> map
                                        ? map.rows().values().stream()
                                        : Stream.empty()))
                .filter(rule.entity()::isInstance)
                .forEach(entity -> keyOf((KeyedEntity) entity, rule.fields()).ifPresent(key -> rows.put(key, entity)));
        String name = rule.entity().getSimpleName() + (field.isEmpty() ? "" : "." + field);
        return Optional.of(new LookupTarget.Provided(name, rule.entity(), new MapLookup<>(rows), false));
    }

    private static Optional<Object> keyOf(KeyedEntity entity, List<String> fields) {
        Object[] values = fields.stream()
                .map(field -> field.isEmpty() ? entity.key() : read(entity, field))
                .toArray();
        return Optional.ofNullable(values[0]).map(first -> values.length == 1 ? first : Key.of(values));
    }

    private static @Nullable Object read(Object entity, String name) {
        Field field = ClassReflection.fields(entity.getClass()).get(name);
        if (field == null) {
            throw new IllegalStateException(entity.getClass().getName() + " has no field " + name);
        }
        return ClassReflection.read(field, entity);
    }
}
