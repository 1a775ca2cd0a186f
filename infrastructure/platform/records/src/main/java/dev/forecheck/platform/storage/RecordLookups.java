package dev.forecheck.platform.storage;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.internal.ConditionalLookup;
import dev.forecheck.platform.storage.internal.KeyFields;
import dev.forecheck.validation.KeyedEntity;
import dev.forecheck.validation.Lookup;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Supplies the lookups for {@code @Exists} and {@code @Unique} rules with {@code entity =} that compare a resource's
 * key or its {@link Folded} fields. A rule on any other field is left to the Quarkus extension, which lets the database
 * compare the values.
 */
@Singleton
class RecordLookups implements KeyedEntity.LookupProvider {
    private final Contexts contexts;
    private final KeyFields keyFields;
    private final List<EntityLookup<?, ?>> declared;
    private final Map<List<Object>, Lookup<?, ?>> cache = new ConcurrentHashMap<>();

    RecordLookups(Contexts contexts, KeyFields keyFields, @All List<EntityLookup<?, ?>> declared) {
        this.contexts = contexts;
        this.keyFields = keyFields;
        this.declared = declared.stream()
                .filter(RecordLookups::hasDefaultBehaviour)
                .sorted(Comparator.comparing(lookup -> lookup.getClass().getName()))
                .toList();
    }

    @Override
    public String keyField(Class<?> entity) {
        return keyFields.of(entity).orElse("foldedKey");
    }

    @Override
    public Optional<Lookup<?, ?>> lookupFor(KeyedEntity.Rule rule) {
        return StoredRecord.class.isAssignableFrom(rule.entity())
                ? lookupFor(rule, rule.entity().asSubclass(StoredRecord.class))
                : Optional.empty();
    }

    private <E extends StoredRecord> Optional<Lookup<?, ?>> lookupFor(KeyedEntity.Rule rule, Class<E> entity) {
        Table<E> table = Table.of(entity);
        boolean byKey =
                rule.fields().equals(List.of(keyField(entity))) || rule.fields().equals(List.of(table.id.name()));
        // An import may name thousands of long orders, so a check for uniqueness does not load their lines.
        boolean keyOnly = !rule.needsEntity() && table.lines != null;
        return (byKey ? Optional.of(table.id) : table.folding(rule.fields()))
                .map(column -> cache.computeIfAbsent(
                        List.of(entity, column, rule.where(), keyOnly),
                        any -> rule.where().isEmpty()
                                ? declaredFor(table, column, keyOnly)
                                        .orElseGet(() -> generated(entity, byKey ? List.of() : rule.fields(), keyOnly))
                                : new ConditionalLookup<>(
                                        contexts.owning(entity),
                                        entity,
                                        column.name(),
                                        keyField(entity),
                                        rule.where(),
                                        EntityLookup::columnText)));
    }

    /**
     * Finds a lookup bean that already runs the query that a rule needs. Such a bean is preferred to a generated
     * lookup, so that rules which name its class share the loaded rows, and messages and metrics keep its name.
     */
    private Optional<Lookup<?, ?>> declaredFor(Table<?> table, Attribute column, boolean keyOnly) {
        return declared.stream()
                .filter(lookup -> lookup.table == table
                        && lookup.column == column
                        && lookup.fields().isPresent() == keyOnly)
                .<Lookup<?, ?>>map(lookup -> lookup)
                .findFirst();
    }

    private <E extends StoredRecord> Lookup<?, ?> generated(Class<E> entity, List<String> fields, boolean keyOnly) {
        if (fields.isEmpty() && !keyOnly) {
            return new SuggestingEntityLookup<E>(contexts, entity) {};
        }
        Optional<List<String>> loadedFields = keyOnly ? Optional.of(List.of(keyField(entity))) : Optional.empty();
        return new EntityLookup<Object, E>(contexts, entity, fields.toArray(new String[0])) {
            @Override
            protected Optional<List<String>> fields() {
                return loadedFields;
            }
        };
    }

    /**
     * Tells whether an application's lookup bean can stand in for the lookup that would be generated for a rule with
     * {@code entity =}. To find the same records, it must have no condition and no cache, and must override neither
     * {@code load} nor {@code normalize}.
     */
    private static boolean hasDefaultBehaviour(EntityLookup<?, ?> lookup) {
        return lookup.condition().isEmpty()
                && lookup.caching().isEmpty()
                && Stream.of(lookup.getClass().getMethods())
                        .filter(method -> method.getName().equals("load")
                                || method.getName().equals("normalize"))
                        .allMatch(method -> method.getDeclaringClass().isAssignableFrom(EntityLookup.class));
    }
}
