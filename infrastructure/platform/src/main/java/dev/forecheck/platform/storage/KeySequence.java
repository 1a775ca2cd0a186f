package dev.forecheck.platform.storage;

import dev.forecheck.platform.database.UnitOfWork;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Generates keys like {@code SO-100001}, staying ahead of any that callers supply in the same form. */
public final class KeySequence {
    private final String sequence;
    private final String prefix;
    private final Pattern form;

    public KeySequence(String sequence, String prefix) {
        this.sequence = sequence;
        this.prefix = prefix;
        this.form = Pattern.compile(Pattern.quote(prefix) + "([1-9][0-9]{0,11})", Pattern.CASE_INSENSITIVE);
    }

    public Uni<List<String>> next(UnitOfWork work, int count, List<String> supplied) {
        long highest = supplied.stream()
                .map(form::matcher)
                .filter(Matcher::matches)
                .mapToLong(key -> Long.parseLong(key.group(1)))
                .max()
                .orElse(0);
        Uni<?> passed = highest == 0
                ? Uni.createFrom().voidItem()
                : work.query("select setval('%1$s', $1) from %1$s where last_value <= $1".formatted(sequence), highest);
        if (count == 0) {
            return passed.replaceWith(List.of());
        }
        return passed.chain(() -> work.query(
                        "select nextval('" + sequence + "') from generate_series(1, (select $1::int4))", count))
                .map(rows -> rows.stream().map(row -> prefix + row.getLong(0)).toList());
    }
}
