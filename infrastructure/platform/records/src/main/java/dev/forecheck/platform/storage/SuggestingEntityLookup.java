package dev.forecheck.platform.storage;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.access.Level;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.validation.Facts;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.SuggestingLookup;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The base class of a lookup that finds an entity by its key, and suggests similar keys for one that does not exist.
 * Every candidate is found through an index: the keys that are one typo away, the neighbours in key order, and the
 * records whose search text contains what was typed.
 */
public abstract class SuggestingEntityLookup<E extends StoredRecord> extends EntityLookup<String, E>
        implements SuggestingLookup<String, E> {
    private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyz0123456789-";

    /**
     * When similar keys are suggested for an unknown key that is longer than this, the variants with a wrong or missing
     * character are not tried, since there would be too many.
     */
    private static final int MAX_LENGTH_FOR_ALL_VARIANTS = 16;

    private final String candidatesSql;

    protected SuggestingEntityLookup(Contexts contexts, Class<E> entity) {
        super(contexts, entity);
        // The "materialized" keyword makes PostgreSQL plan for all matches. It then uses the trigram index, instead of
        // scanning the table in the hope of finding three matches early.
        this.candidatesSql = """
                select null, folded_key from %1$s where folded_key = any($1)
                union all select null, n.folded_key from unnest($2::text[]) t(typed), lateral (
                  (select folded_key from %1$s where folded_key > t.typed order by folded_key limit 5) union all
                  (select folded_key from %1$s where folded_key < t.typed order by folded_key desc limit 5)) n
                union all select t.typed, n.folded_key from unnest($3::text[], $4::text[]) t(typed, pattern), lateral (
                  with named as materialized (select folded_key from %1$s where search like t.pattern)
                  select folded_key from named limit 3) n
                """.formatted(table.name);
    }

    @Override
    public Uni<Map<String, List<String>>> suggest(Set<String> keys, Facts facts) {
        if (facts.fact(Caller.class)
                .filter(caller -> caller.may(context.name(), Level.VIEW))
                .isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        String[] words = keys.stream()
                .filter(key -> key.matches("(?s).*\\p{Alnum}{3}.*"))
                .toArray(String[]::new);
        return work().query(
                        candidatesSql,
                        keys.stream()
                                .flatMap(SuggestingEntityLookup::typoVariants)
                                .distinct()
                                .toArray(String[]::new),
                        keys.toArray(new String[0]),
                        words,
                        Arrays.stream(words).map(SearchText::containing).toArray(String[]::new))
                .map(rows -> choose(keys, rows))
                .chain(this::withStoredSpelling);
    }

    private static Map<String, List<String>> choose(Set<String> keys, RowSet<Row> rows) {
        Set<String> similarKeys = new HashSet<>();
        Map<String, List<String>> bySearchText = new HashMap<>();
        for (Row row : rows) {
            if (row.getString(0) == null) {
                similarKeys.add(row.getString(1));
            } else {
                bySearchText
                        .computeIfAbsent(row.getString(0), any -> new ArrayList<>())
                        .add(row.getString(1));
            }
        }
        Map<String, List<String>> chosen = new HashMap<>();
        for (String key : keys) {
            List<String> nearest = Keys.nearest(key, similarKeys);
            chosen.put(key, nearest.isEmpty() ? bySearchText.getOrDefault(key, List.of()) : nearest);
        }
        return chosen;
    }

    private Uni<Map<String, List<String>>> withStoredSpelling(Map<String, List<String>> chosen) {
        List<String> all = chosen.values().stream().flatMap(List::stream).toList();
        return all.isEmpty()
                ? Uni.createFrom().item(chosen)
                : table.load(work(), all).map(records -> {
                    chosen.replaceAll((key, suggestions) -> suggestions.stream()
                            .map(records::get)
                            .filter(Objects::nonNull)
                            .map(StoredRecord::key)
                            .toList());
                    return chosen;
                });
    }

    /**
     * Returns the keys that the user may have meant if this one has one typo: an extra character, two swapped
     * characters, a wrong character or a missing one.
     */
    private static Stream<String> typoVariants(String key) {
        List<String> variants = new ArrayList<>();
        for (int i = 0; i <= key.length(); i++) {
            String head = key.substring(0, i);
            String tail = key.substring(Math.min(i + 1, key.length()));
            variants.add(head + tail);
            if (!tail.isEmpty()) {
                variants.add(head + tail.charAt(0) + key.charAt(i) + tail.substring(1));
            }
            for (int letter = 0; key.length() <= MAX_LENGTH_FOR_ALL_VARIANTS && letter < ALPHABET.length(); letter++) {
                variants.add(head + ALPHABET.charAt(letter) + tail);
                variants.add(head + ALPHABET.charAt(letter) + key.substring(i));
            }
        }
        return variants.stream().filter(Keys::storable);
    }
}
