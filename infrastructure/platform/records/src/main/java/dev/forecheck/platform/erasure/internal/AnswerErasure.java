package dev.forecheck.platform.erasure.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.http.ETags;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.internal.mapping.Documents;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.Tuple;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Erases personal values in the answers that are stored under an {@code Idempotency-Key}. The answers are rewritten and
 * not deleted, because a retry would otherwise be carried out again, and could bring the values back.
 */
record AnswerErasure(Resource<?, ?> resource, PersonalFields fields) {
    /** An answer that has an ETag is a record, and a record's JSON begins with its key. */
    private static final String RECORDS_SQL = """
            select caller, key, body from %s.idempotency where etag is not null and body ^@ any($1::text[])""";

    private static final String REWRITE_SQL = """
            update %s.idempotency i set (body, etag) = (u.body, u.etag)
            from unnest($1::text[], $2::text[], $3::text[], $4::text[]) u(caller, key, body, etag)
            where i.caller = u.caller and i.key = u.key""";

    /**
     * The reports of imports and of their undos begin with their counts, and quote values only in the lists that
     * follow. A file may spell a value in any way and in any column, so every report loses those lists.
     */
    private static final String SHORTEN_REPORTS_SQL = """
            update %s.idempotency set body = regexp_replace(body, ',"(errors|warnings)":.*', ',"errors":[],"warnings":[]}')
            where etag is null and body ^@ any(array['{"records":', '{"deleted":'])
              and body not like '%%,"errors":[],"warnings":[]}'""";

    /** Erases the records with these keys in their stored answers, and drops the warnings, which may quote values. */
    Uni<?> inRecords(Set<String> keys) {
        BoundedContext context = resource.context();
        String[] beginnings = keys.stream().map(this::beginningOf).toArray(String[]::new);
        return context.work()
                .query(RECORDS_SQL.formatted(context.name()), (Object) beginnings)
                .chain(rows -> Workers.callIfMany(rows.size(), () -> erased(rows)))
                .chain(arguments -> context.work().query(REWRITE_SQL.formatted(context.name()), arguments));
    }

    /** Cuts the stored reports of a context down to their counts. */
    static Uni<?> inReports(BoundedContext context) {
        return context.work().query(SHORTEN_REPORTS_SQL.formatted(context.name()));
    }

    private Tuple erased(RowSet<Row> rows) {
        List<Row> own = new ArrayList<>();
        List<String> bodies = new ArrayList<>();
        for (Row row : rows) {
            ObjectNode record = Documents.parseStored(row.getString("body")).without("warnings");
            // Another resource may have a record with the same key, under the same field name.
            if (record.propertyStream().allMatch(member -> hasField(member.getKey()))) {
                own.add(row);
                bodies.add(fields.eraseInDocument(
                                record, record.path(resource.keyField().name()).asText())
                        .toString());
            }
        }
        return Tuple.of(
                own.stream().map(row -> row.getString("caller")).toArray(String[]::new),
                own.stream().map(row -> row.getString("key")).toArray(String[]::new),
                bodies.toArray(String[]::new),
                bodies.stream().map(ETags::of).toArray(String[]::new));
    }

    private boolean hasField(String name) {
        return resource.fields().stream().anyMatch(field -> field.name().equals(name));
    }

    private String beginningOf(String key) {
        Field field = resource.keyField();
        return "{\"" + field.name() + "\":"
                + (field.kind() == Field.Kind.WHOLE
                        ? key
                        : TextNode.valueOf(key).toString()) + ",";
    }
}
