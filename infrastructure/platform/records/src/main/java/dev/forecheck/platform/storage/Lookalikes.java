package dev.forecheck.platform.storage;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Key;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds stored records that agree in a few fields, for the warning {@code possible_duplicate}. */
public abstract class Lookalikes extends SqlLookup<Key, List<String>> {
    private final String sql;
    private final int parts;

    /** @param query selects the keys of the records that match the texts {@code u.p1}, {@code u.p2} and so on */
    protected Lookalikes(BoundedContext context, int parts, String query) {
        super(context);
        this.parts = parts;
        // Two are enough: one of them may be the record itself.
        this.sql = "select u.n, found.* from unnest(%s) with ordinality u(%s, n), lateral (%s limit 2) found"
                .formatted(joinForEachPart("$%s::text[]"), joinForEachPart("p%s"), query);
    }

    /** Warns of another record than this one, and lets the later inputs of the run find this one too. */
    public static void warn(
            Found<Key, List<String>> found,
            Key values,
            String ownKey,
            Violations violations,
            String variant,
            String field) {
        List<String> matchingKeys = Objects.requireNonNullElse(found.get(values), List.of());
        Optional<String> other =
                matchingKeys.stream().filter(key -> !Keys.same(key, ownKey)).findFirst();
        other.ifPresent(key -> violations.add(
                Violation.warning("possible_duplicate").variant(variant).param("key", key), field));
        if (matchingKeys.isEmpty()) {
            violations.whenAccepted(() -> found.assume(values, List.of(ownKey)));
        }
    }

    /** A value may have failed its constraints, so only what PostgreSQL can take is sent. */
    @Override
    public Uni<Map<Key, List<String>>> load(Set<Key> requested) {
        List<Key> keys =
                requested.stream().filter(key -> Keys.storable(key.toString())).toList();
        Object[] columns = IntStream.range(0, parts)
                .mapToObj(part -> keys.stream()
                        .map(key -> String.valueOf(key.parts().get(part)))
                        .toArray(String[]::new))
                .toArray();
        return work().query(sql, columns)
                .map(rows -> rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> keys.get(row.getInteger(0) - 1),
                                Collectors.mapping(row -> row.getString(1), Collectors.toList()))));
    }

    /** Lower case only: PostgreSQL lowers the stored side, and knows no folding. */
    @Override
    public Key normalize(Key key) {
        return Key.of(key.parts().stream()
                .map(part -> String.valueOf(part).toLowerCase(Locale.ROOT))
                .toArray());
    }

    private String joinForEachPart(String pattern) {
        return IntStream.rangeClosed(1, parts).mapToObj(pattern::formatted).collect(Collectors.joining(", "));
    }
}
