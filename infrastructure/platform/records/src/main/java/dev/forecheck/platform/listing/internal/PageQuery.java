package dev.forecheck.platform.listing.internal;

import dev.forecheck.platform.listing.Cursor;
import dev.forecheck.platform.listing.Selection;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.Attribute;
import dev.forecheck.platform.storage.Footprint;
import dev.forecheck.platform.storage.SearchText;
import dev.forecheck.validation.Keys;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** The HQL of one page. Names come from the declared fields, and every value is a parameter. */
public final class PageQuery {
    /** The row of each line repeats its record, and so takes ten times the memory that the line does afterwards. */
    private static final int LINES_PER_STATEMENT = 3000;

    private final Map<String, Object> arguments = new HashMap<>();
    private final Resource<?, ?> resource;
    private final Selection selection;
    private final List<String> conditions = new ArrayList<>();
    private final List<String> ranges;

    /** Where a record stands in the list, and what it holds beyond its plain fields. */
    public record Entry(Cursor cursor, long lines) {}

    public PageQuery(
            Resource<?, ?> resource,
            Selection selection,
            @Nullable Cursor cursor,
            List<ReferenceSearch.Match> referenceMatches) {
        this.resource = resource;
        this.selection = selection;
        selection.words().forEach(word -> addSearch(word, referenceMatches));
        selection.filters().forEach(this::addFilter);
        this.ranges = cursor == null ? List.of("") : rangesAfter(cursor);
    }

    /** Whether the key's index, or the search text's, is known to serve it. */
    public boolean isUnfilteredInKeyOrder() {
        return isKey(selection.sort()) && selection.filters().isEmpty();
    }

    /** Whether one record can be far larger than another. */
    public boolean hasVariableSize() {
        return !lineCountExpression().isEmpty();
    }

    public <E> Uni<List<E>> records(Mutiny.Session session, Class<E> type, int limit) {
        return page(session, "p", type, limit, 0);
    }

    /**
     * @param wholeRowsFit whether so many rows are sure to be small. It then selects every column, in the table's own order, since
     *     PostgreSQL sorts rows as they lie in half the time that it takes to cut each down first
     */
    public Uni<List<Cursor>> findCursors(Mutiny.Session session, int limit, boolean wholeRowsFit) {
        boolean allColumns = wholeRowsFit
                && !isUnfilteredInKeyOrder()
                && resource.fields().stream().noneMatch(field -> field.kind() == Field.Kind.JSON);
        return (allColumns
                        ? resource.table().fieldsAsStored(resource.context().work())
                        : Uni.createFrom().item(List.of(selection.sort().name(), "foldedKey")))
                .chain(fields -> page(session, "p." + String.join(", p.", fields), Object[].class, limit, 0)
                        .map(rows -> rows.stream()
                                .map(row -> new Cursor(
                                        row[fields.indexOf(selection.sort().name())],
                                        (String) row[fields.indexOf("foldedKey")]))
                                .toList()));
    }

    /** Apart from the search, which a count of lines would keep to one core. */
    public Uni<List<Entry>> entries(Mutiny.Session session, List<Cursor> cursors) {
        Uni<List<Object[]>> counts = hasVariableSize() && !cursors.isEmpty()
                ? run(session, select("p.foldedKey, " + lineCountExpression(), "", keyIn(cursors)), Object[].class)
                : Uni.createFrom().item(List.of());
        return counts.map(rows -> {
            Map<Object, Long> byKey =
                    rows.stream().collect(Collectors.toMap(row -> row[0], row -> ((Number) row[1]).longValue()));
            return cursors.stream()
                    .map(cursor -> new Entry(cursor, byKey.getOrDefault(cursor.key(), 0L)))
                    .toList();
        });
    }

    /** Those of the entries that are still selected. Lines come in the same statement, so none is seen half changed. */
    public <E> Uni<List<E>> records(Mutiny.Session session, Class<E> type, List<Entry> entries) {
        if (entries.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }

        int count = 1;
        for (long lines = entries.get(0).lines(); count < entries.size() && lines < LINES_PER_STATEMENT; count++) {
            lines += entries.get(count).lines();
        }
        List<Entry> rest = entries.subList(count, entries.size());
        String fetch = resource.linesField()
                .map(lines -> " left join fetch p." + lines.name())
                .orElse("");
        return run(
                        session,
                        select(
                                "p",
                                fetch,
                                keyIn(entries.stream()
                                        .limit(count)
                                        .map(Entry::cursor)
                                        .toList())),
                        type)
                .chain(first -> records(session, type, rest)
                        .map(more ->
                                Stream.concat(first.stream(), more.stream()).toList()));
    }

    private String keyIn(List<Cursor> cursors) {
        return "p.foldedKey in (" + bind(cursors.stream().map(Cursor::key).toList()) + ")";
    }

    private <T> Uni<List<T>> page(Mutiny.Session session, String columns, Class<T> type, int limit, int rangeIndex) {
        return run(session, select(columns, "", ranges.get(rangeIndex)) + " limit " + limit, type)
                .chain(rows -> rows.size() == limit || rangeIndex + 1 == ranges.size()
                        ? Uni.createFrom().item(rows)
                        : page(session, columns, type, limit - rows.size(), rangeIndex + 1)
                                .map(more -> Stream.concat(rows.stream(), more.stream())
                                        .toList()));
    }

    private <T> Uni<List<T>> run(Mutiny.Session session, String hql, Class<T> result) {
        Mutiny.SelectionQuery<T> query = session.createSelectionQuery(hql, result);
        arguments.forEach((name, value) -> {
            if (hql.contains(":" + name)) {
                query.setParameter(name, value);
            }
        });
        return query.getResultList();
    }

    private String select(String columns, String join, String extraCondition) {
        String where = Stream.concat(conditions.stream(), Stream.of(extraCondition))
                .filter(condition -> !condition.isEmpty())
                .collect(Collectors.joining(" and "));
        return "select " + columns + " from " + resource.entityType().getName() + " p" + join
                + (where.isEmpty() ? "" : " where " + where) + orderBy();
    }

    private String orderBy() {
        String direction = selection.descending() ? " desc" : "";
        return " order by "
                + (isKey(selection.sort()) ? "" : "p." + selection.sort().name() + direction + ", ") + "p.foldedKey"
                + direction;
    }

    private String lineCountExpression() {
        return resource.fields().stream()
                .filter(field -> field.kind() == Field.Kind.LINES || field.kind() == Field.Kind.JSON)
                .map(field -> field.kind() == Field.Kind.LINES
                        ? "size(p." + field.name() + ")"
                        : "coalesce(octet_length(p." + field.name() + "), 0) / " + Footprint.CHARACTERS_PER_LINE)
                .collect(Collectors.joining(" + "));
    }

    private void addSearch(String word, List<ReferenceSearch.Match> referenceMatches) {
        String like = ".search like " + bind(SearchText.containing(word)) + " escape '\\'";
        StringJoiner alternatives = new StringJoiner(" or ", "(", ")").add("p" + like);
        referenceMatches.stream()
                .filter(match -> match.word().equals(word))
                .forEach(match -> alternatives.add("p." + match.field().name() + " in ("
                        + (match.hasAllKeys()
                                ? bind(match.keys())
                                : "select t." + match.target().keyField().name() + " from "
                                        + match.target().entityType().getName() + " t where t" + like)
                        + ")"));
        conditions.add(alternatives.toString());
    }

    private void addFilter(Selection.Filter filter) {
        Field field = filter.field();
        Optional<String> folded = field.kind() != Field.Kind.TEXT
                ? Optional.empty()
                : isKey(field)
                        ? Optional.of("foldedKey")
                        : resource.table().folding(List.of(field.name())).map(Attribute::name);
        String values = filter.values().stream()
                .map(value -> bind(folded.isPresent() ? Keys.fold(value.toString()) : value))
                .collect(Collectors.joining(", ", "(", ")"));
        conditions.add(
                filter.values().isEmpty()
                        ? "1 = 0"
                        : "p." + folded.orElse(field.name()) + " " + filter.comparison() + " " + values);
    }

    /**
     * Records without a value come last, or first when descending, as in PostgreSQL's indexes. They are a stretch of
     * their own, since no index can start in the middle of an {@code or}.
     */
    private List<String> rangesAfter(Cursor cursor) {
        String comparison = selection.descending() ? " < " : " > ";
        String key = bind(Keys.fold(cursor.key()));
        String field = "p." + selection.sort().name();
        Object value = cursor.value();
        if (isKey(selection.sort())) {
            return List.of("p.foldedKey" + comparison + key);
        }
        if (value == null) {
            String rest = field + " is null and p.foldedKey" + comparison + key;
            return selection.descending() ? List.of(rest, field + " is not null") : List.of(rest);
        }
        // Inside a row, Hibernate would bind a constant as its ordinal.
        String rest = "(" + field + ", p.foldedKey)" + comparison + "("
                + bind(value instanceof Enum<?> constant ? constant.name() : value) + ", " + key + ")";
        return selection.sort().attribute().nullable() && !selection.descending()
                ? List.of(rest, field + " is null")
                : List.of(rest);
    }

    private boolean isKey(Field field) {
        return field.name().equals(resource.keyField().name());
    }

    /** No name is the beginning of another. */
    private String bind(Object value) {
        String name = "a" + arguments.size() + "_";
        arguments.put(name, value);
        return ":" + name;
    }
}
