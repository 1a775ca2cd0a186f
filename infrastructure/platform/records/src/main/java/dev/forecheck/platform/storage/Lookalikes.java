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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The base class of a lookup that finds likely duplicates: stored records that have the same values in a few fields. It
 * backs the warning {@code possible_duplicate}.
 */
public abstract class Lookalikes extends SqlLookup<Key, List<String>> {
    /**
     * This pattern matches white space, including the no-break and the wide space. It is written so that Java and
     * PostgreSQL read it alike, because both use it to normalize the names that are compared.
     */
    private static final String SPACES = "[\\s\\u00a0\\u3000]+";

    private static final Pattern SPACES_PATTERN = Pattern.compile(SPACES);

    private final String sql;
    private final int parts;

    /**
     * Creates a lookup that compares a fixed number of values.
     *
     * @param parts the number of values that are compared
     * @param query the SQL that selects the keys of the records that match the texts {@code u.p1}, {@code u.p2} and so
     *     on
     */
    protected Lookalikes(BoundedContext context, int parts, String query) {
        super(context);
        this.parts = parts;
        // The query for likely duplicates stops at two matches, which is enough to find another record even if one
        // match is the record that is being validated.
        this.sql = "select u.n, found.* from unnest(%s) with ordinality u(%s, n), lateral (%s limit 2) found"
                .formatted(joinForEachPart("$%s::text[]"), joinForEachPart("p%s"), query);
    }

    /** Trims a name and leaves one space between its words, which is the form in which names are compared. */
    public static String singleSpaced(String name) {
        return SPACES_PATTERN.matcher(Keys.trim(name)).replaceAll(" ");
    }

    /** Returns the SQL expression that does to a stored name what {@link #singleSpaced} does to a given one. */
    public static String singleSpacedSql(String expression) {
        return "regexp_replace(" + expression + ", '" + SPACES + "', ' ', 'g')";
    }

    /**
     * Adds the warning {@code possible_duplicate} if a record other than the one being validated has these values. If
     * no record has them yet, the later inputs of the same validation run will find this one once it is accepted.
     *
     * @param ownKey the key of the record that is being validated
     */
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

    /**
     * Finds the keys of the records that match each set of values. The values may have failed their constraints, so any
     * that PostgreSQL would refuse as text are left out.
     */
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

    /**
     * Converts the values to lower case. They are not folded like keys, because the stored side of the comparison goes
     * through PostgreSQL's {@code lower}, which has no such folding.
     */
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
