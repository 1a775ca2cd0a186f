package dev.forecheck.platform.storage;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.database.SharedCalls;
import dev.forecheck.validation.Key;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds an entity, in whichever persistence unit owns it, by its key or by the fields of one of its {@link Folded}
 * columns. With several fields, {@code K} is {@link Key}.
 */
public abstract class EntityLookup<K, E extends StoredRecord> extends SqlLookup<K, E> {
    final Table<E> table;
    private final Attribute column;
    private final SharedCalls<Set<K>, Map<K, E>> shared = new SharedCalls<>(this::select);

    protected EntityLookup(Contexts contexts, Class<E> entity, String... fields) {
        super(contexts.owning(entity));
        this.table = Table.of(entity);
        this.column = fields.length == 0
                ? table.id
                : table.folding(List.of(fields))
                        .orElseThrow(() -> new IllegalStateException(getClass().getName() + ": "
                                + entity.getSimpleName() + " has no column @Folded " + List.of(fields)));
    }

    /** Requests that hold no connection share a statement, and with it the records: never change those. */
    @Override
    public Uni<Map<K, E>> load(Set<K> keys) {
        if (context.holdsConnection()) {
            return select(List.of(keys));
        }
        return shared.ask(keys).map(all -> {
            Map<K, E> own = new HashMap<>(2 * keys.size());
            for (K key : keys) {
                E record = all.get(key);
                if (record != null) {
                    own.put(key, record);
                }
            }
            return own;
        });
    }

    /** SQL that narrows the records, as that of a partial index does. It calls the table {@code r}. */
    protected Optional<String> condition() {
        return Optional.empty();
    }

    private Uni<Map<K, E>> select(List<Set<K>> keySets) {
        Map<String, K> byText =
                new HashMap<>(2 * keySets.stream().mapToInt(Set::size).sum());
        keySets.forEach(keys -> keys.forEach(key ->
                byText.put(key instanceof Key composite ? Table.joined(composite.parts()) : key.toString(), key)));
        return table.select(
                        work(),
                        "r." + column.column() + Table.IN_KEYS
                                + condition().map(sql -> " and " + sql).orElse(""),
                        (Object) byText.keySet().toArray(new String[0]))
                .map(records -> {
                    Map<K, E> found = new HashMap<>(2 * records.size());
                    records.forEach(record -> found.put(byText.get(column.get(record)), record));
                    return found;
                });
    }
}
