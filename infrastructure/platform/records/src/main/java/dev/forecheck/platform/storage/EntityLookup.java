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
 * Finds an entity, in whichever persistence unit owns it, by its key or by the fields of one of its {@link Folded}
 * columns. With several fields, {@code K} is {@link Key}.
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

    /** Requests that hold no connection share a statement, and with it the records: never change those. */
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

    /** Without a connection of the request's own there is nothing to take turns on, so it runs beside the others. */
    @Override
    public String source() {
        return context.holdsConnection() ? super.source() : table.name;
    }

    /** The only fields to load, if not all. The others stay null, as do the lines. */
    protected Optional<List<String>> fields() {
        return Optional.empty();
    }

    /** SQL that narrows the records, as that of a partial index does. It calls the table {@code r}. */
    protected Optional<String> condition() {
        return Optional.empty();
    }

    static String columnText(Object key) {
        return key instanceof Key composite ? Table.joinFolded(composite.parts()) : key.toString();
    }

    /** By the column's text. PostgreSQL drops repeated keys itself. */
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
