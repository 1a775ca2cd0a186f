package dev.forecheck.platform.listing;

import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.Attribute;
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
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** The HQL of one page. Names come from the declared fields, and every value is a parameter. */
final class PageQuery {
    private final Map<String, Object> arguments = new HashMap<>();
    private final Resource<?, ?> resource;
    private final Selection selection;
    private final List<String> conditions = new ArrayList<>();

    PageQuery(
            Resource<?, ?> resource, Selection selection, @Nullable Cursor cursor, List<NamedReferences.Match> named) {
        this.resource = resource;
        this.selection = selection;
        selection.words().forEach(word -> search(word, named));
        selection.filters().forEach(this::filter);
        if (cursor != null) {
            conditions.add(after(cursor));
        }
    }

    /** Lines are fetched in the same statement, so that a record is never seen half changed. */
    String records(int limit) {
        return resource.linesField()
                .map(lines ->
                        "select r from " + resource.entityType().getName() + " r left join fetch r." + lines.name()
                                + " where r.foldedKey in (select p.foldedKey from " + page(limit) + ")" + order("r"))
                .orElseGet(() -> "select p from " + page(limit));
    }

    /** How many lines each record of the page has. */
    String lineCounts(Field lines, int limit) {
        return "select size(p." + lines.name() + ") from " + page(limit);
    }

    <T> Uni<List<T>> run(Mutiny.Session session, String hql, Class<T> result) {
        Mutiny.SelectionQuery<T> query = session.createSelectionQuery(hql, result);
        arguments.forEach(query::setParameter);
        return query.getResultList();
    }

    private String page(int limit) {
        return resource.entityType().getName() + " p"
                + (conditions.isEmpty() ? "" : " where " + String.join(" and ", conditions)) + order("p") + " limit "
                + limit;
    }

    private void search(String word, List<NamedReferences.Match> named) {
        String like = ".search like " + argument(SearchText.containing(word)) + " escape '\\'";
        StringJoiner any = new StringJoiner(" or ", "(", ")").add("p" + like);
        named.stream()
                .filter(match -> match.word().equals(word))
                .forEach(match -> any.add("p." + match.field().name() + " in ("
                        + (match.isWhole()
                                ? argument(match.keys())
                                : "select t." + match.target().keyField().name() + " from "
                                        + match.target().entityType().getName() + " t where t" + like)
                        + ")"));
        conditions.add(any.toString());
    }

    private void filter(Selection.Filter filter) {
        Field field = filter.field();
        Optional<String> folded = field.kind() != Field.Kind.TEXT
                ? Optional.empty()
                : isKey(field)
                        ? Optional.of("foldedKey")
                        : resource.table().folding(List.of(field.name())).map(Attribute::name);
        String values = filter.values().stream()
                .map(value -> argument(folded.isPresent() ? Keys.fold(value.toString()) : value))
                .collect(Collectors.joining(", ", "(", ")"));
        conditions.add(
                filter.values().isEmpty()
                        ? "1 = 0"
                        : "p." + folded.orElse(field.name()) + " " + filter.comparison() + " " + values);
    }

    /** Records without a value come last, or first when descending, as in PostgreSQL's indexes. */
    private String after(Cursor cursor) {
        String beyond = selection.descending() ? " < " : " > ";
        String key = argument(Keys.fold(cursor.key()));
        String field = "p." + selection.sort().name();
        Object value = cursor.value();
        if (isKey(selection.sort())) {
            return "p.foldedKey" + beyond + key;
        }
        if (value == null) {
            return "(" + field + (selection.descending() ? " is not null or" : " is null and") + " p.foldedKey" + beyond
                    + key + ")";
        }
        // Inside a row, Hibernate would bind a constant as its ordinal.
        String later = "(" + field + ", p.foldedKey)" + beyond + "("
                + argument(value instanceof Enum<?> constant ? constant.name() : value) + ", " + key + ")";
        return selection.sort().attribute().nullable() && !selection.descending()
                ? "(" + later + " or " + field + " is null)"
                : later;
    }

    private String order(String alias) {
        String direction = selection.descending() ? " desc" : "";
        String key = alias + ".foldedKey" + direction;
        return " order by "
                + (isKey(selection.sort())
                        ? key
                        : alias + "." + selection.sort().name() + direction + ", " + key);
    }

    private boolean isKey(Field field) {
        return field.name().equals(resource.keyField().name());
    }

    private String argument(Object value) {
        String name = "a" + arguments.size();
        arguments.put(name, value);
        return ":" + name;
    }
}
