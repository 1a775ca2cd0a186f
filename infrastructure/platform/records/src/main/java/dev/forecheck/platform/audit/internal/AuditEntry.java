package dev.forecheck.platform.audit.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.vertx.core.json.JsonObject;
import io.vertx.sqlclient.Row;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One row of a context's audit trail. */
public record AuditEntry(Row row) {
    static final String COLUMNS = "id, at, caller, issuer, subject, action, resource, folded_key, record_key, before,"
            + " after, import_id, cause, plain_sql";

    public long id() {
        return row.getLong("id");
    }

    public String action() {
        return row.getString("action");
    }

    public String key() {
        return row.getString("record_key");
    }

    public @Nullable String before() {
        return row.getString("before");
    }

    public @Nullable String after() {
        return row.getString("after");
    }

    /** Tells whether the database's trigger wrote the entry, which then holds table rows and not API records. */
    public boolean isPlainSql() {
        return row.getBoolean("plain_sql");
    }

    /** Returns the merge that wrote this entry, if one did. */
    public Optional<AuditTags.Merge> merge() {
        return Optional.ofNullable(cause().getJsonObject(AuditTags.MERGE))
                .map(merge -> new AuditTags.Merge(merge.getString("from"), merge.getString("into")));
    }

    /** Returns the entry as the audit route and the change feed show it. */
    ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("at", row.getOffsetDateTime("at").toInstant().toString())
                .put("user", row.getString("caller"));
        if (row.getString("subject") != null) {
            json.put("issuer", row.getString("issuer")).put("subject", row.getString("subject"));
        }
        json.put("action", action()).put("resource", row.getString("resource")).put("key", key());
        json.putRawValue("before", new RawValue(String.valueOf(before())));
        json.putRawValue("after", new RawValue(String.valueOf(after())));
        Optional.ofNullable(row.getUUID("import_id")).ifPresent(id -> json.put("import", id.toString()));
        Optional.ofNullable(cause().getString(AuditTags.UNDO)).ifPresent(id -> json.put("undo", id));
        merge().ifPresent(merge ->
                json.putObject("merge").put("from", merge.from()).put("into", merge.into()));
        return isPlainSql() ? json.put("sql", true) : json;
    }

    private JsonObject cause() {
        return Objects.requireNonNullElseGet(row.getJsonObject("cause"), JsonObject::new);
    }
}
