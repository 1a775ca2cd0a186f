package dev.forecheck.platform.audit.internal;

import dev.forecheck.platform.database.UnitOfWork;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import java.util.UUID;

/**
 * Marks the audit entries that the rest of the current transaction writes as those of an import, an undo or a merge.
 * The audit table's column defaults read these settings, so the statements that write entries need not know of them.
 */
public final class AuditTags {
    /** An entry that takes an import back has that import's id under this name in its {@code cause} column. */
    public static final String UNDO = "undo";

    /** The entries of a merge have its keys under this name, which is also the action of the record that stays. */
    public static final String MERGE = "merge";

    /** Names the record that a merge has deleted and the one that has stayed, by their keys. */
    public record Merge(String from, String into) {}

    private AuditTags() {}

    public static Uni<Void> ofImport(UnitOfWork work, UUID id) {
        return set(work, "forecheck.import", id.toString());
    }

    public static Uni<Void> ofUndo(UnitOfWork work, UUID importId) {
        return setCause(work, JsonObject.of(UNDO, importId.toString()));
    }

    public static Uni<Void> ofMerge(UnitOfWork work, Merge merge) {
        return setCause(work, JsonObject.of(MERGE, JsonObject.of("from", merge.from(), "into", merge.into())));
    }

    private static Uni<Void> setCause(UnitOfWork work, JsonObject cause) {
        return set(work, "forecheck.cause", cause.encode());
    }

    private static Uni<Void> set(UnitOfWork work, String setting, String value) {
        return work.query("select set_config($1, $2, true)", setting, value).replaceWithVoid();
    }
}
