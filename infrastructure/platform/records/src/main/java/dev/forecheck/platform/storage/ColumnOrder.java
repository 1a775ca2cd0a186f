package dev.forecheck.platform.storage;

import dev.forecheck.platform.database.UnitOfWork;
import io.smallrye.mutiny.Uni;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds out in which order a table stores its columns, and caches the result. PostgreSQL sorts faster when a query
 * selects the columns in that order.
 */
final class ColumnOrder {
    private final Table<?> table;
    private volatile @Nullable List<String> fields;

    ColumnOrder(Table<?> table) {
        this.table = table;
    }

    Uni<List<String>> fields(UnitOfWork work) {
        List<String> known = fields;
        return known != null
                ? Uni.createFrom().item(known)
                : work.query("select * from " + table.name + " fetch first 0 rows only")
                        .map(rows -> table.columns.stream()
                                .sorted(Comparator.comparingInt(
                                        column -> rows.columnsNames().indexOf(column.column())))
                                .map(Attribute::name)
                                .toList())
                        .invoke(found -> fields = found);
    }
}
