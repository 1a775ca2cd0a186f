package dev.forecheck.platform.storage;

import dev.forecheck.platform.database.UnitOfWork;
import dev.forecheck.validation.Keys;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How many lines a table's records have, counted in the database. A long JSON field counts as several. */
public final class LineCounts {
    private final Table<?> table;

    public LineCounts(Table<?> table) {
        this.table = table;
    }

    /** How many of the records with these keys, from the first on, have no more lines than this. At least one. */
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

    /** For the record that is called {@code p}. Empty if it has neither lines nor JSON. */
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
