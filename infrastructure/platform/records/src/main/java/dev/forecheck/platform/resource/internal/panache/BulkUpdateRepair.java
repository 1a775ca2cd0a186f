package dev.forecheck.platform.resource.internal.panache;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.database.PlainWrites;
import dev.forecheck.platform.database.UnitOfWork;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.LineCounts;
import dev.forecheck.platform.storage.Statement;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.platform.storage.Writes;
import dev.forecheck.platform.storage.internal.PageLimits;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Completes the work of HQL and native write statements, which change rows without going through the session's
 * entities. Just before the commit, it puts the caller's name into the audit entries that a trigger made for those
 * rows, and recomputes the rows' hidden columns, such as the search text.
 */
@Singleton
class BulkUpdateRepair implements PlainWrites {
    private static final int PAGE_SIZE = 1000;

    /**
     * This SQL writes the caller into the next page of those audit entries that the database trigger has made for HQL
     * or native statements in the current transaction.
     */
    private static final String SET_AUDIT_CALLER_SQL = """
            update %1$s.audit set (caller, issuer, subject) = ($1, $2, $3) where id = any(array(
              select id from %1$s.audit where caller like 'sql:%%' and xmin = pg_current_xact_id()::xid
                and id > coalesce($4::int8, (select id from %1$s.audit where at < now() order by id desc limit 1), 0)
              order by id limit %2$s))
            returning resource, folded_key, id
            """;

    private final Catalog catalog;

    BulkUpdateRepair(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Uni<Void> beforeCommit(String context) {
        Caller caller = Caller.current();
        UnitOfWork work = catalog.in(context).get(0).context().work();
        AtomicReference<@Nullable Long> lastAuditId = new AtomicReference<>();
        return Multi.createBy()
                .repeating()
                .uni(() -> work.query(
                                SET_AUDIT_CALLER_SQL.formatted(context, PAGE_SIZE),
                                caller.name(),
                                caller.issuer(),
                                caller.subject(),
                                lastAuditId.get())
                        .invoke(rows -> rows.stream()
                                .map(row -> row.getLong(2))
                                .max(Long::compare)
                                .ifPresent(lastAuditId::set))
                        .call(rows -> updateHiddenColumns(context, rows)))
                .whilst(rows -> rows.size() == PAGE_SIZE)
                .onItem()
                .ignoreAsUni();
    }

    private Uni<Void> updateHiddenColumns(String context, RowSet<Row> entries) {
        return Multi.createFrom()
                .iterable(entries.stream()
                        .collect(Collectors.groupingBy(
                                row -> row.getString(0),
                                Collectors.mapping(row -> row.getString(1), Collectors.toList())))
                        .entrySet())
                .call(keys -> updateHiddenColumns(catalog.at(context, keys.getKey()), keys.getValue()))
                .onItem()
                .ignoreAsUni();
    }

    private static <E extends StoredRecord> Uni<Void> updateHiddenColumns(Resource<E, ?> resource, List<String> keys) {
        UnitOfWork work = resource.context().work();
        return new LineCounts(resource.table())
                .fitting(work, keys, PageLimits.MAX_LINES)
                .chain(count -> resource.table()
                        .load(work, keys.subList(0, count))
                        .chain(found -> Statement.runAll(
                                work,
                                new Writes<>(resource.table(), resource.name()).derive(List.copyOf(found.values()))))
                        .chain(() -> count == keys.size()
                                ? Uni.createFrom().voidItem()
                                : updateHiddenColumns(resource, keys.subList(count, keys.size()))));
    }
}
