package dev.forecheck.platform.storage;

import dev.forecheck.platform.database.UnitOfWork;
import dev.forecheck.validation.Keys;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Generates keys such as {@code SO-100001} from a PostgreSQL sequence, and skips the keys of that form that callers
 * have already supplied themselves.
 */
public final class KeySequence {
    /**
     * Draws numbers from the sequence one by one until enough of them are unused. The number of tries is limited, so
     * that a long run of used numbers cannot exceed the statement timeout.
     */
    private static final String NEXT_FREE_SQL = """
            select n from (select nextval('%s') as n from (select generate_series(1, (select $1::int4) + 100000)) tries) drawn
            where (select true from %s where folded_key = $2 || n) is null and n not in (select unnest((select $3::int8[])))
            limit (select $1::int4)
            """;

    private final String sequence;
    private final String prefix;
    private final Pattern keyPattern;

    public KeySequence(String sequence, String prefix) {
        this.sequence = sequence;
        this.prefix = prefix;
        this.keyPattern = Pattern.compile(Pattern.quote(prefix) + "([1-9][0-9]{0,11})", Pattern.CASE_INSENSITIVE);
    }

    /**
     * Returns the highest number among the keys that have this sequence's form, or 0 if no key has that form.
     *
     * @deprecated {@link #nextFree} steps over the keys that callers have supplied.
     */
    @Deprecated
    public long highest(Stream<String> keys) {
        LongStream numbers = numbers(keys);
        return numbers.max().orElse(0);
    }

    /**
     * Returns the numeric part of each given key that has the form of this sequence's keys, such as {@code SO-100001},
     * and so could collide with a generated key.
     */
    public LongStream numbers(Stream<String> keys) {
        return keys.map(keyPattern::matcher).filter(Matcher::matches).mapToLong(key -> Long.parseLong(key.group(1)));
    }

    /** Generates keys that the table does not hold yet, and whose numbers are not among the reserved ones. */
    public Uni<List<String>> nextFree(UnitOfWork work, int count, Table<?> table, long[] reserved) {
        if (count == 0 || work.isRollbackOnly()) {
            return next(work, count);
        }
        Long[] taken = LongStream.of(reserved).boxed().toArray(Long[]::new);
        return work.query(
                        NEXT_FREE_SQL.formatted(sequence, table.name),
                        count,
                        Keys.fold(prefix + "0").replaceFirst("0$", ""),
                        taken)
                .map(rows -> rows.stream().map(row -> prefix + row.getLong(0)).toList())
                .chain(keys -> nextFree(work, count - keys.size(), table, reserved)
                        .map(more -> Stream.concat(keys.stream(), more.stream()).toList()));
    }

    /**
     * Advances the sequence past this number. A rollback cannot undo that, so a rollback-only transaction, such as a
     * dry run, leaves the sequence alone.
     *
     *
     * @deprecated {@link #nextFree} steps over the keys that callers have supplied.
     */
    @Deprecated
    public Uni<Void> skipPast(UnitOfWork work, long number) {
        return number == 0 || work.isRollbackOnly()
                ? Uni.createFrom().voidItem()
                : work.query("select setval('%1$s', $1) from %1$s where last_value <= $1".formatted(sequence), number)
                        .replaceWithVoid();
    }

    /**
     * Generates keys without checking whether they are in use. A rollback-only transaction, such as a dry run, gets
     * random keys, so that it uses up no numbers.
     */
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
