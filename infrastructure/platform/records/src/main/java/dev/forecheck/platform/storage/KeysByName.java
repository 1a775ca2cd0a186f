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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the keys of records by other fields, such as their name, ignoring case and in one statement. */
public final class KeysByName {
    /**
     * A text longer than this is skipped, because no stored name is that long and Unicode normalization can take
     * quadratic time.
     */
    private static final int MAX_NAME_LENGTH = 2000;

    private KeysByName() {}

    /**
     * Finds the records whose name equals one of the texts.
     *
     * @param fields the fields whose values, joined by spaces, make up a record's name
     * @return up to five keys for each text that matches any record, mapped by the text as {@link Keys#fold} returns it
     */
    public static Uni<Map<String, List<String>>> find(
            UnitOfWork work, Table<?> table, Attribute key, List<Attribute> fields, Collection<String> texts) {
        Optional<Attribute> folded =
                table.folding(fields.stream().map(Attribute::name).toList());
        String name = fields.stream().map(field -> "r." + field.column()).collect(Collectors.joining(" || ' ' || "));
        String joinCondition = folded.map(column -> "r." + column.column() + " = u.t")
                .orElse("lower((" + name
                        + ") collate \"und-x-icu\") collate \"C\" = lower(u.t collate \"und-x-icu\") collate \"C\"");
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
}
