package dev.forecheck.platform.storage;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.UnitOfWork;
import dev.forecheck.validation.Keys;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.OrderColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.metamodel.MappingMetamodel;
import org.jspecify.annotations.Nullable;

/**
 * An entity's table, as its JPA annotations map it, for the statements that run on the pg client: lookups and writes.
 * Those are the hot paths, and one array parameter for each column makes their cost in statements independent of size.
 */
public final class Table<E extends StoredRecord> {
    private static final Map<Class<?>, Table<?>> CACHE = new ConcurrentHashMap<>();

    /** The subquery hides the number of keys from the planner, which would otherwise plan a short list every time. */
    static final String IN_KEYS = " = any((select $1::text[])::text[])";

    final String name;
    final String schema;
    final List<Attribute> columns;
    final @Nullable Lines lines;
    final Attribute id;
    private final Attribute searchText;
    private final Class<E> type;
    private final List<Attribute> searched;
    private final Map<Attribute, List<Attribute>> folded = new HashMap<>();

    /** Without the search text, which only the database reads. */
    private final List<Attribute> loaded;

    private final String select;
    private final ColumnOrder columnOrder = new ColumnOrder(this);

    /** The table of an entity's {@code @ElementCollection}. */
    record Lines(Attribute list, Class<?> type, String name, String owner, String position, List<Attribute> columns) {}

    private Table(Class<E> type) {
        this.type = type;
        jakarta.persistence.Table mapped =
                requireNonNull(type.getAnnotation(jakarta.persistence.Table.class), type + " needs @Table");
        this.schema = mapped.schema();
        this.name = schema + "." + mapped.name();
        List<Attribute> all = Attribute.of(type);
        this.columns =
                all.stream().filter(attribute -> attribute.lineType().isEmpty()).toList();
        this.lines = all.stream()
                .filter(attribute -> attribute.lineType().isPresent())
                .findFirst()
                .map(Table::lines)
                .orElse(null);
        if (all.size() - columns.size() > 1) {
            throw unsupportedMapping(type, "it has more than one @ElementCollection");
        }
        this.id = attributeNamed(all, "foldedKey");
        this.searchText = attributeNamed(all, "search");
        this.searched =
                columns.stream().filter(column -> column.has(Searched.class)).toList();
        for (Attribute column : columns) {
            if (column.has(Folded.class)) {
                folded.put(
                        column,
                        Arrays.stream(column.annotation(Folded.class).value())
                                .map(field -> attributeNamed(all, field))
                                .toList());
            }
        }
        this.loaded =
                columns.stream().filter(column -> !column.equals(searchText)).toList();
        this.select = "select " + columnList("r.", loaded)
                + (lines == null ? "" : ", l." + lines.position + ", " + columnList("l.", lines.columns))
                + " from " + name + " r"
                + (lines == null ? "" : " left join " + lines.name + " l on l." + lines.owner + " = r.folded_key");
    }

    @SuppressWarnings("unchecked")
    public static <E extends StoredRecord> Table<E> of(Class<E> type) {
        return (Table<E>) CACHE.computeIfAbsent(type, any -> new Table<>(type));
    }

    /** Whole records, lines included, in one statement. The condition calls the table {@code r}. */
    public Uni<List<E>> select(UnitOfWork work, String condition, @Nullable Object... arguments) {
        String order = lines == null ? "" : " order by r.folded_key, l." + lines.position;
        return work.query(select + " where " + condition + order, arguments).map(this::read);
    }

    /** The same with one column and the named fields alone. */
    Uni<List<E>> selectOnly(UnitOfWork work, Attribute key, List<String> fields, String condition, Object argument) {
        List<Attribute> wanted = Stream.concat(
                        Stream.of(key), fields.stream().map(field -> attributeNamed(columns, field)))
                .toList();
        return work.query("select " + columnList("r.", wanted) + " from " + name + " r where " + condition, argument)
                .map(rows -> rows.stream()
                        .map(row -> fill(Attribute.instantiate(type), wanted, row, 0))
                        .toList());
    }

    /**
     * Hands over all records from this folded key on, in its order, a page at a time, for as long as the reader answers
     * true. Answers whether it came to the end.
     */
    public Uni<Boolean> scan(BoundedContext context, String first, Function<List<E>, Uni<Boolean>> reader) {
        return Uni.createFrom().deferred(() -> new Scan<>(this, context, first, false, reader).run());
    }

    /** The same from the standby, if there is one. What the reader asks goes to the primary. */
    public Uni<Boolean> scanForReport(BoundedContext context, String first, Function<List<E>, Uni<Boolean>> reader) {
        return Uni.createFrom().deferred(() -> new Scan<>(this, context, first, true, reader).run());
    }

    /** The records with these keys, by folded key. */
    public Uni<Map<String, E>> load(UnitOfWork work, Collection<String> keys) {
        return select(work, "r.folded_key" + IN_KEYS, (Object) fold(keys)).map(this::byFoldedKey);
    }

    /**
     * Locks the records with these keys, and returns them by folded key. Records with lines take two statements, because a
     * locking select that had to wait would pair the new row with the old lines.
     */
    public Uni<Map<String, E>> loadLocked(UnitOfWork work, Collection<String> keys) {
        if (lines == null) {
            return select(work, "r.folded_key" + IN_KEYS + " order by r.folded_key for no key update", (Object)
                            fold(keys))
                    .map(this::byFoldedKey);
        }
        return work.query(
                        "select from " + name + " where folded_key = any($1) order by folded_key for no key update",
                        (Object) fold(keys))
                .chain(locked -> locked.rowCount() == 0 ? Uni.createFrom().item(Map.of()) : load(work, keys));
    }

    /**
     * Tells the planner how many rows there are, this transaction's own included. Autovacuum cannot see those, and a
     * table that it believes empty is searched through any index at all. The lock keeps it away until the commit.
     */
    public Uni<Void> refreshStatistics(UnitOfWork work) {
        return work.execute("analyze (skip_locked) " + name + " (folded_key)");
    }

    /** The names of the entity's fields, in the order in which the table stores their columns. */
    public Uni<List<String>> fieldsAsStored(UnitOfWork work) {
        return columnOrder.fields(work);
    }

    /** The hidden column that folds exactly these fields. */
    public Optional<Attribute> folding(List<String> fields) {
        return folded.entrySet().stream()
                .filter(entry ->
                        entry.getValue().stream().map(Attribute::name).toList().equals(fields))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public String foldedKey(E record) {
        return id.get(record) instanceof String folded ? folded : Keys.fold(record.key());
    }

    /** Throws if Hibernate maps the entity in a way that these statements would not keep to. */
    public void verify(BoundedContext context) {
        MappingCheck.verify(((MappingMetamodel) context.sessions().getMetamodel()).getEntityDescriptor(type));
    }

    static IllegalStateException unsupportedMapping(Class<?> type, String reason) {
        return new IllegalStateException(type.getName() + " cannot be a resource's record: " + reason + ".");
    }

    /** Fills the hidden columns. */
    public void derive(E record) {
        id.set(record, Keys.fold(record.key()));
        StringJoiner search = new StringJoiner(" ").add(SearchText.of(record.key()));
        for (Attribute attribute : searched) {
            if (attribute.get(record) instanceof String text) {
                search.add(SearchText.of(text));
            }
        }
        searchText.set(record, search.toString());
        folded.forEach((column, sources) -> {
            List<@Nullable Object> values = new ArrayList<>();
            sources.forEach(source -> values.add(source.get(record)));
            column.set(record, values.get(0) == null ? null : joinFolded(values));
        });
    }

    /** Joined by a control character, which no key can hold. */
    static String joinFolded(List<@Nullable Object> parts) {
        StringJoiner text = new StringJoiner("\u001f");
        for (Object part : parts) {
            text.add(part == null ? "" : Keys.fold(part.toString()));
        }
        return text.toString();
    }

    static String columnList(String prefix, List<Attribute> columns) {
        return columns.stream().map(column -> prefix + column.column()).collect(Collectors.joining(", "));
    }

    private Map<String, E> byFoldedKey(List<E> records) {
        Map<String, E> byKey = new HashMap<>();
        records.forEach(record -> byKey.put(foldedKey(record), record));
        return byKey;
    }

    private static Attribute attributeNamed(List<Attribute> attributes, String name) {
        return attributes.stream()
                .filter(attribute -> attribute.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The entity has no field " + name));
    }

    private static String[] fold(Collection<String> keys) {
        return keys.stream().map(Keys::fold).toArray(String[]::new);
    }

    private static Lines lines(Attribute list) {
        CollectionTable mapped = list.annotation(CollectionTable.class);
        Class<?> type = list.lineType().orElseThrow();
        return new Lines(
                list,
                type,
                mapped.schema() + "." + mapped.name(),
                mapped.joinColumns()[0].name(),
                list.annotation(OrderColumn.class).name(),
                Attribute.of(type));
    }

    private List<E> read(RowSet<Row> rows) {
        List<E> records = new ArrayList<>();
        List<Object> currentLines = new ArrayList<>();
        for (Row row : rows) {
            Integer position = lines == null ? null : row.getInteger(loaded.size());
            if (position == null || position == 0) {
                E record = fill(Attribute.instantiate(type), loaded, row, 0);
                records.add(record);
                if (lines != null) {
                    currentLines = new ArrayList<>();
                    lines.list.set(record, currentLines);
                }
            }
            if (lines != null && position != null) {
                currentLines.add(fill(Attribute.instantiate(lines.type), lines.columns, row, loaded.size() + 1));
            }
        }
        return records;
    }

    private static <T> T fill(T target, List<Attribute> columns, Row row, int offset) {
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).read(target, row, offset + i);
        }
        return target;
    }
}
