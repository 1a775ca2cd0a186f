package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.database.Conflict;
import dev.forecheck.platform.database.UnitOfWork;
import dev.forecheck.platform.resource.internal.mapping.Documents;
import dev.forecheck.platform.resource.internal.mapping.Reference;
import dev.forecheck.platform.resource.internal.write.WritePaths;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Report;
import dev.forecheck.validation.Sightings;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Validates and stores a list of records at a time, as an import does for each chunk. The number of statements does not
 * depend on the length of the list. For a single record, use {@link Commands}.
 */
@Singleton
public class Writer {
    private final WritePaths paths;

    Writer(WritePaths paths) {
        this.paths = paths;
    }

    /** Runs the action in a transaction of the owning context that holds the resource's lock. Validate and store inside it. */
    public <T> Uni<T> transaction(Resource<?, ?> resource, Function<UnitOfWork, Uni<T>> action) {
        return paths.of(resource).locks().inExclusiveTransaction(action);
    }

    /**
     * Validates the changes in order. A record may refer to an accepted earlier one, and rules that add up count those.
     *
     * @param sightings the unique values of earlier lists of the same file, if there are any
     */
    public <E extends StoredRecord, I extends RecordInput> Uni<List<Outcome<E>>> judge(
            Resource<E, I> resource, List<Change<E>> changes, Write write, @Nullable Sightings sightings) {
        return paths.of(resource)
                .validator()
                .validate(changes, write, sightings)
                .map(validated -> validated.stream().map(Outcome::new).toList());
    }

    /** Stores and audits the created and updated records. It fails with a {@link Conflict} if a race was lost. */
    public <E extends StoredRecord> Uni<Void> store(Resource<E, ?> resource, List<Outcome<E>> outcomes, Write write) {
        return store(resource, outcomes, write, new long[0]);
    }

    /** Stores a part of a file. No generated key gets one of the reserved numbers, which the file's other rows may use. */
    public <E extends StoredRecord> Uni<Void> store(
            Resource<E, ?> resource, List<Outcome<E>> outcomes, Write write, long[] reserved) {
        return paths.of(resource)
                .store()
                .store(outcomes.stream().map(outcome -> outcome.change).toList(), write, reserved);
    }

    /** Reports what today's rules say about stored records, each as if it were saved again. It stores nothing. */
    public <E extends StoredRecord, I extends RecordInput> Uni<List<Report<I>>> review(
            Resource<E, I> resource, List<E> records, Caller caller) {
        return paths.of(resource).validator().review(records, caller);
    }

    /** Stores and audits a change to the computed fields of locked records, without running any rule. */
    public <E extends StoredRecord> Uni<Void> recompute(
            Resource<E, ?> resource, List<E> records, Consumer<E> change, Write write) {
        return paths.of(resource).store().recompute(records, change, write);
    }

    /** Returns the document that a JSON Merge Patch makes of a record. */
    public static <E extends StoredRecord> JsonNode patched(Resource<E, ?> resource, E stored, JsonNode patch) {
        return Documents.merged(resource.document(stored), patch);
    }

    /** Returns the fields by which a record refers to another of its own kind. */
    public static List<Field> selfReferences(Resource<?, ?> resource) {
        return Reference.selfReferences(resource);
    }
}
