package dev.forecheck.platform.storage;

import dev.forecheck.platform.database.UnitOfWork;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

    /** The number of the highest key that this sequence could also generate, or 0. */
    public long highest(Stream<String> keys) {
        return keys.map(form::matcher)
                .filter(Matcher::matches)
                .mapToLong(key -> Long.parseLong(key.group(1)))
                .max()
                .orElse(0);
    }

    /** No rollback undoes this, so a transaction that is only a trial leaves the sequence alone. */
    public Uni<Void> skipPast(UnitOfWork work, long number) {
        return number == 0 || work.isRollbackOnly()
                ? Uni.createFrom().voidItem()
                : work.query("select setval('%1$s', $1) from %1$s where last_value <= $1".formatted(sequence), number)
                        .replaceWithVoid();
    }

    /** A trial gets random keys. */
    public Uni<List<String>> next(UnitOfWork work, int count) {
        if (count == 0 || work.isRollbackOnly()) {
            return Uni.createFrom()
                    .item(Stream.generate(() -> prefix
                                    + Long.toHexString(
                                            ThreadLocalRandom.current().nextLong()))
                            .limit(count)
                            .toList());
        }
        return work.query("select nextval('" + sequence + "') from generate_series(1, (select $1::int4))", count)
                .map(rows -> rows.stream().map(row -> prefix + row.getLong(0)).toList());
    }
}
