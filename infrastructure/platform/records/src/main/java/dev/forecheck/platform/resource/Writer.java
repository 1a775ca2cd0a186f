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

    /**
     * Runs the action in a transaction of the resource's context that holds the resource's lock exclusively, if it has
     * one. Call {@link #judge} and {@code store} inside the action.
     */
    public <T> Uni<T> transaction(Resource<?, ?> resource, Function<UnitOfWork, Uni<T>> action) {
        return paths.of(resource).locks().inExclusiveTransaction(action);
    }

    /**
     * Validates a list of changes in order, and stores nothing. A record may refer to an accepted earlier one of the
     * list, and rules that add up amounts, such as a credit limit, count the earlier ones.
     *
     * @param sightings the unique values seen in earlier chunks of the same imported file, or null if this list stands
     *     alone
     */
    public <E extends StoredRecord, I extends RecordInput> Uni<List<Outcome<E>>> judge(
            Resource<E, I> resource, List<Change<E>> changes, Write write, @Nullable Sightings sightings) {
        return paths.of(resource)
                .validator()
                .validate(changes, write, sightings)
                .map(validated -> validated.stream().map(Outcome::new).toList());
    }

    /**
     * Stores and audits the validated changes that create or update a record, and skips all others, such as rejected
     * ones. It fails with a {@link Conflict} if a concurrent write has made the validation out of date.
     */
    public <E extends StoredRecord> Uni<Void> store(Resource<E, ?> resource, List<Outcome<E>> outcomes, Write write) {
        return store(resource, outcomes, write, new long[0]);
    }

    /**
     * Stores and audits the created and updated records of one chunk of an imported file.
     *
     * @param reserved the sequence numbers that no generated key may get, because other rows of the file may use them
     */
    public <E extends StoredRecord> Uni<Void> store(
            Resource<E, ?> resource, List<Outcome<E>> outcomes, Write write, long[] reserved) {
        return paths.of(resource)
                .store()
                .store(outcomes.stream().map(outcome -> outcome.change).toList(), write, reserved);
    }

    /** Validates stored records against the current rules, each as if it were saved again, and stores nothing. */
    public <E extends StoredRecord, I extends RecordInput> Uni<List<Report<I>>> review(
            Resource<E, I> resource, List<E> records, Caller caller) {
        return paths.of(resource).validator().review(records, caller);
    }

    /**
     * Applies a change to the computed fields of records that the caller has locked, and stores and audits the result
     * without running any rule.
     */
    public <E extends StoredRecord> Uni<Void> recompute(
            Resource<E, ?> resource, List<E> records, Consumer<E> change, Write write) {
        return paths.of(resource).store().recompute(records, change, write);
    }

    /** Returns the document that results from applying a JSON Merge Patch to a stored record. */
    public static <E extends StoredRecord> JsonNode patched(Resource<E, ?> resource, E stored, JsonNode patch) {
        return Documents.merged(resource.document(stored), patch);
    }

    /**
     * Returns the fields by which a record refers to another record of the same resource, such as an employee's
     * manager.
     */
    public static List<Field> selfReferences(Resource<?, ?> resource) {
        return Reference.selfReferences(resource);
    }
}
