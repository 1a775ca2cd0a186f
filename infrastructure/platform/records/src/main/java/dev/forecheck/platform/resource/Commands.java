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
 * Insert, update, step and delete for any entity, each in the unit of work of the context that owns its type. A
 * rejected {@link Outcome} is an answer; other refusals fail with a {@link Problem}.
 */
@Singleton
@Unremovable
public class Commands {
    private final Catalog catalog;
    private final WritePaths paths;

    /**
     * Says how a command is to be carried out.
     *
     * @param ifMatch the ETags of which the stored record must have one, if any are given
     * @param ifNoneMatch those of which it must have none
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

    /** Merges the patch into the locked record, so that concurrent patches of different fields all count. */
    public <E extends StoredRecord> Uni<Outcome<E>> patch(Class<E> type, String key, JsonNode patch, Options options) {
        return authorized(type, options, path -> path.updates().patch(key, patch, options))
                .map(Outcome::new);
    }

    /** Takes the life-cycle step of this name. The body is an object with any of the fields that the step may set. */
    public <E extends StoredRecord> Uni<Outcome<E>> step(
            Class<E> type, String key, String name, JsonNode body, Options options) {
        return authorized(type, options, path -> path.updates().step(key, name, body, options))
                .map(Outcome::new);
    }

    public <E extends StoredRecord> Uni<Void> delete(Class<E> type, String key, Options options) {
        return authorized(type, options, path -> path.updates().delete(key, options))
                .replaceWithVoid();
    }

    /** Throws a 409 with these errors, if there are any. */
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
