package dev.forecheck.platform.storage;

import dev.forecheck.platform.database.UnitOfWork;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.validation.Keys;
import io.smallrye.mutiny.Uni;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the keys of records by other fields, such as their name, ignoring case and in one statement. */
public final class KeysByName {
    /**
     * A text longer than this is skipped, because no stored name is that long and Unicode normalization can take
     * quadratic time.
     */
    private static final int MAX_NAME_LENGTH = 2000;

    /**
     * To suggest names for a mistyped one, each half of it is searched for separately. One such search returns at most
     * this many candidates.
     */
    private static final int MAX_CANDIDATES = 50;

    /**
     * This pattern matches three letters or digits in a row. Only such a text is searched for, because PostgreSQL's
     * trigram index does not help with any other.
     */
    private static final Pattern TRIGRAM = Pattern.compile("[\\p{L}\\p{N}]{3}");

    private KeysByName() {}

    /**
     * Finds the records whose name equals one of the texts. Stored names are compared as
     * {@link Lookalikes#singleSpaced} writes them, so the texts must have that form.
     *
     * @param fields the fields whose values, joined by spaces, make up a record's name
     * @return up to five keys for each text that matches any record, mapped by the text as {@link Keys#fold} returns it
     */
    public static Uni<Map<String, List<String>>> find(
            UnitOfWork work, Table<?> table, Attribute key, List<Attribute> fields, Collection<String> texts) {
        Optional<Attribute> folded =
                table.folding(fields.stream().map(Attribute::name).toList());
        String joinCondition = folded.map(column -> "r." + column.column() + " = u.t")
                .orElse(Lookalikes.singleSpacedSql(
                                "lower((" + nameSql(fields) + ") collate \"und-x-icu\") collate \"C\"")
                        + " = lower(u.t collate \"und-x-icu\") collate \"C\"");
        String sql =
                "select u.t, (array_agg(r.%s::text order by r.folded_key))[:5] from unnest($1::text[]) u(t) join %s r on %s group by u.t"
                        .formatted(key.column(), table.name, joinCondition);
        return Workers.call(() -> texts.stream()
                        .filter(text -> text.length() <= MAX_NAME_LENGTH && Keys.storable(text))
                        .flatMap(text -> folded.isPresent()
                                ? Stream.of(Keys.fold(text))
                                : Stream.of(
                                        Normalizer.normalize(text, Normalizer.Form.NFC),
                                        Normalizer.normalize(text, Normalizer.Form.NFD)))
                        .distinct()
                        .toArray(String[]::new))
                .chain(spellings -> work.query(sql, (Object) spellings))
                .chain(rows -> Workers.call(() -> rows.stream()
                        .collect(Collectors.toMap(
                                row -> Keys.fold(row.getString(0)),
                                row -> List.of(row.getArrayOfStrings(1)),
                                (some, more) -> Stream.concat(some.stream(), more.stream())
                                        .distinct()
                                        .toList()))));
    }

    /**
     * Finds the stored names that are within a typo or two of each text, in one statement. A typo leaves one half of
     * the text intact, so the candidates are the records whose search text contains either half.
     *
     * @return up to three names for each text, which are none unless the fields are {@link Searched}
     */
    public static Uni<Map<String, List<String>>> nearest(
            UnitOfWork work, Table<?> table, List<Attribute> fields, Collection<String> texts) {
        // The "materialized" keyword makes PostgreSQL use the trigram index, and not scan in the hope of early matches.
        String sql = """
                select distinct found.name from unnest($1::text[]) u(pattern), lateral (
                  with named as materialized (select %s as name from %s r where r.search like u.pattern)
                  select name from named where name is not null limit %s) found
                """.formatted(nameSql(fields), table.name, MAX_CANDIDATES);
        String[] patterns = texts.stream()
                .filter(text -> text.length() <= MAX_NAME_LENGTH)
                .flatMap(text -> Stream.of(text.substring(0, text.length() / 2), text.substring(text.length() / 2)))
                .filter(half -> Keys.storable(half) && TRIGRAM.matcher(half).find())
                .map(SearchText::containing)
                .toArray(String[]::new);
        return work.query(sql, (Object) patterns)
                .chain(rows -> Workers.call(() -> {
                    List<String> names =
                            rows.stream().map(row -> row.getString(0)).toList();
                    return texts.stream()
                            .distinct()
                            .collect(Collectors.toMap(text -> text, text -> Keys.nearest(text, names)));
                }));
    }

    private static String nameSql(List<Attribute> fields) {
        return fields.stream().map(field -> "r." + field.column()).collect(Collectors.joining(" || ' ' || "));
    }
}
