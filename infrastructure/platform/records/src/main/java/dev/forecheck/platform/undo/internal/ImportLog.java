package dev.forecheck.platform.undo.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.audit.internal.AuditTags;
import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.resource.Commands;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads and writes the list of one context's past imports. */
public record ImportLog(BoundedContext context) {

    /** Marks the audit entries that the current transaction writes from now on as those of this import. */
    public Uni<Void> begin(UUID id) {
        return AuditTags.ofImport(context.work(), id);
    }

    /** Adds an import to the list, in the transaction that stores its records. */
    public Uni<Void> add(PastImport past) {
        return query(
                        "insert into %s.audit_imports (id, caller, resource, file, history, created, updated)"
                                + " values ($1, $2, $3, $4, $5, $6, $7)",
                        past.id(),
                        past.user(),
                        past.resource(),
                        past.file(),
                        past.history(),
                        past.created(),
                        past.updated())
                .replaceWithVoid();
    }

    /** Returns the page of imports that lie before a cursor, newest first. */
    Uni<ObjectNode> page(long cursor, int limit) {
        return query(
                        "select * from %s.audit_imports where number < $1 order by number desc limit $2",
                        cursor, limit + 1)
                .map(found -> {
                    List<Row> rows = found.stream().limit(limit).toList();
                    ObjectNode page = JsonNodeFactory.instance.objectNode();
                    page.putArray("items")
                            .addAll(rows.stream().map(ImportLog::toJson).toList());
                    return found.size() > limit
                            ? page.put(
                                    "next",
                                    rows.get(limit - 1).getLong("number").toString())
                            : page;
                });
    }

    /**
     * Locks an import and notes that this user undoes it. It fails with a 404 if there is no such import, and with a
     * 409 if it is undone already.
     */
    Uni<PastImport> markUndone(UUID id, String user) {
        return query("select * from %s.audit_imports where id = $1 for update", id)
                .map(rows -> rows.stream().findFirst().orElseThrow(() -> new Problem(404, "not-found")))
                .invoke(row -> {
                    if (row.getString("undone_by") != null) {
                        Commands.refuse(List.of(Violation.error("undone").param("user", row.getString("undone_by"))));
                    }
                })
                .call(() -> query(
                        "update %s.audit_imports set undone_at = clock_timestamp(), undone_by = $2 where id = $1",
                        id, user))
                .map(row -> new PastImport(
                        id,
                        row.getString("caller"),
                        row.getString("resource"),
                        row.getString("file"),
                        row.getBoolean("history"),
                        row.getInteger("created"),
                        row.getInteger("updated")));
    }

    private static ObjectNode toJson(Row row) {
        OffsetDateTime undone = row.getOffsetDateTime("undone_at");
        return JsonNodeFactory.instance
                .objectNode()
                .put("id", row.getUUID("id").toString())
                .put("at", row.getOffsetDateTime("at").toInstant().toString())
                .put("user", row.getString("caller"))
                .put("resource", row.getString("resource"))
                .put("file", row.getString("file"))
                .put("created", row.getInteger("created"))
                .put("updated", row.getInteger("updated"))
                .put("undoneAt", undone == null ? null : undone.toInstant().toString())
                .put("undoneBy", row.getString("undone_by"));
    }

    private Uni<RowSet<Row>> query(String sql, @Nullable Object... arguments) {
        return context.work().query(sql.formatted(context.name()), arguments);
    }
}
