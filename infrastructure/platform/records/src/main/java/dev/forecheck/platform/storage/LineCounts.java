package dev.forecheck.platform.storage;

import dev.forecheck.platform.database.UnitOfWork;
import dev.forecheck.validation.Keys;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Counts the lines of a table's records in the database, so that their size is known before they are loaded. A long
 * JSON field counts as several lines. Only the platform needs this type.
 */
public final class LineCounts {
    private final Table<?> table;

    public LineCounts(Table<?> table) {
        this.table = table;
    }

    /**
     * Returns how many of the records with these keys, counted from the first, together have at most {@code maxLines}
     * lines. The first record always counts, however long it is.
     */
    public Uni<Integer> fitting(UnitOfWork work, List<String> keys, int maxLines) {
        Optional<String> count = sql().filter(any -> !keys.isEmpty());
        if (count.isEmpty()) {
            return Uni.createFrom().item(keys.size());
        }
        String sql = """
                select coalesce((select greatest(1, n - 1) from (
                  select n, sum((select %s from %s p where folded_key = u.key)) over (order by n) as lines
                  from unnest($1::text[]) with ordinality u(key, n)) counted where lines > $2 limit 1), $3)""".formatted(count.get(), table.name);
        String[] folded = keys.stream()
                .map(key -> Keys.storable(key) ? Keys.fold(key) : "")
                .toArray(String[]::new);
        return work.query(sql, folded, maxLines, keys.size())
                .map(rows -> rows.iterator().next().getInteger(0));
    }

    /**
     * Returns the SQL expression that counts the lines of the record with the alias {@code p}. The result is empty if
     * the entity has neither lines nor JSON fields.
     */
    Optional<String> sql() {
        return Stream.concat(
                        Stream.ofNullable(table.lines)
                                .map(lines -> "(select count(*) from " + lines.name() + " where " + lines.owner()
                                        + " = p.folded_key)"),
                        table.columns.stream()
                                .filter(column -> column.has(JsonText.class))
                                .map(column -> "coalesce(octet_length(p." + column.column() + "), 0) / "
                                        + Footprint.CHARACTERS_PER_LINE))
                .reduce((some, more) -> some + " + " + more);
    }
}
