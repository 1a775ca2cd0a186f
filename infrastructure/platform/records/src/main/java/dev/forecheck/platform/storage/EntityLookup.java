package dev.forecheck.platform.storage;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.database.SharedCalls;
import dev.forecheck.validation.Key;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The base class of a lookup that finds an entity by its key, or by the fields of one of its {@link Folded} columns, in
 * whichever context owns the entity. With several fields, the key type {@code K} must be {@link Key}.
 */
public abstract class EntityLookup<K, E extends StoredRecord> extends SqlLookup<K, E> {
    final Table<E> table;
    final Attribute column;
    private final SharedCalls<Set<K>, Map<Object, E>> batchedSelects = new SharedCalls<>(this::select, Set::size);

    protected EntityLookup(Contexts contexts, Class<E> entity, String... fields) {
        super(contexts.owning(entity));
        this.table = Table.of(entity);
        this.column = fields.length == 0
                ? table.id
                : table.folding(List.of(fields))
                        .orElseThrow(() -> new IllegalStateException(getClass().getName() + ": "
                                + entity.getSimpleName() + " has no column @Folded " + List.of(fields)));
    }

    /**
     * Loads the records with these keys. Concurrent requests that hold no connection share one statement and get the
     * same record objects, so a caller must never modify them.
     */
    @Override
    public Uni<Map<K, E>> load(Set<K> keys) {
        return (context.holdsConnection() ? select(List.of(keys)) : batchedSelects.ask(keys)).map(all -> {
            Map<K, E> requested = new HashMap<>(2 * keys.size());
            for (K key : keys) {
                E record = all.get(columnText(key));
                if (record != null) {
                    requested.put(key, record);
                }
            }
            return requested;
        });
    }

    /**
     * Returns the name of this lookup's data source. Lookups with the same name run one after another. If the request
     * holds a connection, which they must all share, the name is the bounded context's. Otherwise it is the table's, so
     * that lookups of different tables run in parallel.
     */
    @Override
    public String source() {
        return context.holdsConnection() ? super.source() : table.name;
    }

    /**
     * Returns the names of the only fields to load, or nothing to load whole records. With such a list, all other
     * fields and the lines stay null.
     */
    protected Optional<List<String>> fields() {
        return Optional.empty();
    }

    /**
     * Returns an SQL condition that restricts which records the lookup finds, such as the condition of a partial index.
     * It must refer to the table as {@code r}.
     */
    protected Optional<String> condition() {
        return Optional.empty();
    }

    static String columnText(Object key) {
        return key instanceof Key composite ? Table.joinFolded(composite.parts()) : key.toString();
    }

    /**
     * Selects the records for several requests' keys, and maps them by the value of the compared column. Repeated keys
     * are not removed first, because PostgreSQL ignores them.
     */
    private Uni<Map<Object, E>> select(List<Set<K>> keySets) {
        List<String> texts = new ArrayList<>();
        keySets.forEach(keySet -> keySet.forEach(key -> texts.add(columnText(key))));
        String condition = "r." + column.column() + Table.IN_KEYS
                + condition().map(sql -> " and " + sql).orElse("");
        Object keys = texts.toArray(new String[0]);
        return fields().map(names -> table.selectOnly(work(), column, names, condition, keys))
                .orElseGet(() -> table.select(work(), condition, keys))
                .map(records -> {
                    Map<Object, E> found = new HashMap<>(2 * records.size());
                    records.forEach(record -> found.put(column.get(record), record));
                    return found;
                });
    }
}
