package dev.forecheck.platform.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.forecheck.platform.access.KeyTable;
import dev.forecheck.platform.capacity.Heap;
import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.http.Parameters;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.sqlclient.Row;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;

/**
 * Serves a context's audit trail, newest entry first. This route only reads: an entry is written by the same statement
 * as the change that it records.
 */
@Path("/api/{context}/audit")
public class AuditRoute {
    /**
     * Selects one page of audit entries. The "fetch first" clause keeps the statement out of the prepared statement
     * cache, so PostgreSQL plans it for the filters that are actually present. The page ends early once it reaches a
     * limit in bytes, because an entry holds a whole record twice: before and after the change.
     */
    private static final String PAGE_SQL = """
        select * from (
          select *, lead(id) over newest is not null as more, row_number() over newest as place,
                 sum(coalesce(octet_length(before), 0) + coalesce(octet_length(after), 0))
                   over (newest rows between unbounded preceding and 1 preceding) as earlier_bytes
          from (select id, at, caller, issuer, subject, action, resource, record_key, before, after from %1$s.audit
                where ($1::text is null or resource = $1) and ($2::text is null or folded_key = $2) and id < $3
                order by id desc fetch first (%2$s + 1) rows only) found
          window newest as (order by id desc)) measured
        where place <= %2$s and coalesce(earlier_bytes, 0) < $4 order by id desc
        """;

    /**
     * A page of the audit trail is first read with this limit in bytes, which is small enough to need no reservation of
     * heap memory. Most pages fit it, and so need not wait for memory.
     */
    private static final int SMALL_PAGE_BYTES = 250_000;

    /**
     * A page of the audit trail that exceeds the limit of the first read is read again with this larger limit in bytes,
     * after heap memory was reserved for it.
     */
    private static final int LARGE_PAGE_BYTES = 4_000_000;

    /** On its way from the database to the response, an audit page takes up to this many times its size in memory. */
    private static final long COPIES_IN_MEMORY = 5;

    private final Contexts contexts;
    private final Catalog catalog;

    AuditRoute(Contexts contexts, Catalog catalog) {
        this.contexts = contexts;
        this.catalog = catalog;
    }

    @GET
    @Operation(hidden = true)
    public Uni<Response> list(@PathParam("context") String name, @Context RoutingContext http) {
        BoundedContext context = contexts.named(name).orElseThrow(() -> new Problem(404, "not-found"));
        Parameters parameters = Parameters.of(http);
        Optional<String> resource = parameters.among(
                "resource",
                Stream.concat(catalog.in(name).stream().map(Resource::name), Stream.of(KeyTable.RESOURCE))
                        .toList());
        Optional<String> key = parameters.one("key");
        Optional<String> cursor = parameters.one("cursor");
        if (!cursor.orElse("0").matches("[0-9]{1,18}")) {
            parameters.refuse("cursor", Violation.error("format").variant("cursor"));
        }
        int limit = parameters.limit();
        parameters.verify();

        Function<Integer, Uni<List<Row>>> query = maxBytes -> context.work()
                .query(
                        PAGE_SQL.formatted(context.name(), limit),
                        resource.orElse(null),
                        key.map(Keys::fold).orElse(null),
                        cursor.map(Long::valueOf).orElse(Long.MAX_VALUE),
                        maxBytes)
                .map(rows -> rows.stream().toList());
        Function<Integer, Uni<List<Row>>> read = maxBytes -> resource.isPresent() && key.isEmpty()
                ? context.scanning(session -> query.apply(maxBytes))
                : query.apply(maxBytes);
        return read.apply(SMALL_PAGE_BYTES)
                .chain(rows -> rows.size() == limit || !hasMore(rows)
                        ? Uni.createFrom().item(pageResponse(rows))
                        : Heap.within(
                                name,
                                COPIES_IN_MEMORY * LARGE_PAGE_BYTES,
                                Heap.PATIENCE,
                                () -> read.apply(LARGE_PAGE_BYTES)
                                        .chain(all -> Workers.call(() -> pageResponse(all)))));
    }

    private static ObjectNode user(Row row) {
        ObjectNode user = JsonNodeFactory.instance.objectNode().put("user", row.getString("caller"));
        return row.getString("subject") == null
                ? user
                : user.put("issuer", row.getString("issuer")).put("subject", row.getString("subject"));
    }

    private static boolean hasMore(List<Row> rows) {
        return !rows.isEmpty() && rows.get(rows.size() - 1).getBoolean("more");
    }

    private static Response pageResponse(List<Row> rows) {
        ObjectNode page = JsonNodeFactory.instance.objectNode();
        ArrayNode items = page.putArray("items");
        rows.forEach(row -> items.addObject()
                .put("at", row.getOffsetDateTime("at").toInstant().toString())
                .<ObjectNode>setAll(user(row))
                .put("action", row.getString("action"))
                .put("resource", row.getString("resource"))
                .put("key", row.getString("record_key"))
                .putRawValue("before", new RawValue(String.valueOf(row.getString("before"))))
                .putRawValue("after", new RawValue(String.valueOf(row.getString("after")))));
        if (hasMore(rows)) {
            page.put("next", rows.get(rows.size() - 1).getLong("id").toString());
        }
        return Reply.ok(page).toResponse();
    }
}
