package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.resource.internal.write.WritePath;
import dev.forecheck.platform.resource.internal.write.WritePaths;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import io.quarkus.arc.Unremovable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Inserts, updates and deletes single records of any resource, and takes their life-cycle steps. Each command checks
 * the caller's role, and runs in the unit of work of the context that owns the entity type.
 *
 * <p>A record that fails validation gives a rejected {@link Outcome}, and not a failed {@code Uni}. Every other
 * refusal, such as a missing record or a stale ETag, fails with a {@link Problem}.
 */
@Singleton
@Unremovable
public class Commands {
    private final Catalog catalog;
    private final WritePaths paths;

    /**
     * The options of a command: who writes, whether it is a dry run, and its HTTP preconditions.
     *
     * @param ifMatch the ETags of which the stored record must have one, or null for no such condition
     * @param ifNoneMatch the ETags of which the stored record must have none, or null for no such condition
     */
    public record Options(
            Write write,
            boolean dryRun,
            @Nullable String ifMatch,
            @Nullable String ifNoneMatch) {
        public Options(Write write, boolean dryRun, @Nullable String ifMatch) {
            this(write, dryRun, ifMatch, null);
        }
    }

    Commands(Catalog catalog, WritePaths paths) {
        this.catalog = catalog;
        this.paths = paths;
    }

    public <E extends StoredRecord> Uni<Outcome<E>> insert(Class<E> type, JsonNode document, Options options) {
        return authorized(type, options, path -> path.inserts().insert(document, options, null))
                .map(Outcome::new);
    }

    public <E extends StoredRecord> Uni<Outcome<E>> replace(
            Class<E> type, String key, JsonNode document, Options options) {
        return authorized(type, options, path -> path.updates().replace(key, document, options))
                .map(Outcome::new);
    }

    /**
     * Applies a JSON Merge Patch to a record. The record is locked first, so concurrent patches of different fields all
     * take effect.
     */
    public <E extends StoredRecord> Uni<Outcome<E>> patch(Class<E> type, String key, JsonNode patch, Options options) {
        return authorized(type, options, path -> path.updates().patch(key, patch, options))
                .map(Outcome::new);
    }

    /**
     * Takes the life-cycle step of this name on a record. The body is a JSON object with any of the fields that the
     * step may set.
     */
    public <E extends StoredRecord> Uni<Outcome<E>> step(
            Class<E> type, String key, String name, JsonNode body, Options options) {
        return authorized(type, options, path -> path.updates().step(key, name, body, options))
                .map(Outcome::new);
    }

    public <E extends StoredRecord> Uni<Void> delete(Class<E> type, String key, Options options) {
        return authorized(type, options, path -> path.updates().delete(key, options))
                .replaceWithVoid();
    }

    /** Throws a 409 Conflict that carries these errors, or does nothing if the list is empty. */
    public static void refuse(List<Violation> errors) {
        if (!errors.isEmpty()) {
            Problem conflict = new Problem(409, "conflict");
            errors.forEach(conflict::with);
            throw conflict;
        }
    }

    private <E extends StoredRecord, T> Uni<T> authorized(
            Class<E> type, Options options, Function<WritePath<E, ?>, Uni<T>> command) {
        Resource<E, ?> resource = catalog.of(type);
        return Uni.createFrom().deferred(() -> {
            resource.authorize(options.write());
            return command.apply(paths.of(resource));
        });
    }
}
