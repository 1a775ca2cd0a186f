package dev.forecheck.platform.resource;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.database.PlainWrites;
import dev.forecheck.platform.database.UnitOfWork;
import dev.forecheck.platform.storage.Statement;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.platform.storage.Writes;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Follows up on HQL and native statements, which change rows that no session has seen. Their audit entries, made by a
 * trigger, get the caller's name, and their rows the derived columns.
 */
@Singleton
class PlainWriteRepair implements PlainWrites {
    private static final String CLAIM = """
            update %1$s.audit set (caller, issuer, subject) = ($1, $2, $3)
            where caller like 'sql:%%' and xmin = pg_current_xact_id()::xid
              and id > coalesce((select id from %1$s.audit where at < now() order by id desc limit 1), 0)
            returning resource, folded_key
            """;

    private final Catalog catalog;

    PlainWriteRepair(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Uni<Void> beforeCommit(String context) {
        Caller caller = Caller.current();
        return catalog.in(context)
                .get(0)
                .context()
                .work()
                .query(CLAIM.formatted(context), caller.name(), caller.issuer(), caller.subject())
                .onItem()
                .transformToMulti(rows -> Multi.createFrom()
                        .iterable(rows.stream()
                                .collect(Collectors.groupingBy(row -> row.getString(0)))
                                .values()))
                .call(rows -> derive(
                        catalog.at(context, rows.get(0).getString(0)),
                        rows.stream().map(row -> row.getString(1)).toList()))
                .onItem()
                .ignoreAsUni();
    }

    private static <E extends StoredRecord> Uni<Void> derive(Resource<E, ?> resource, List<String> keys) {
        UnitOfWork work = resource.context().work();
        return resource.table()
                .load(work, keys)
                .chain(found -> Statement.runAll(
                        work, new Writes<>(resource.table(), resource.name()).derive(List.copyOf(found.values()))));
    }
}
