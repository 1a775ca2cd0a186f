package dev.forecheck.platform.resource.internal.write;

import dev.forecheck.platform.database.Conflict;
import dev.forecheck.platform.database.Failures;
import dev.forecheck.platform.database.SharedCalls;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.internal.idempotency.IdempotencyStore;
import dev.forecheck.platform.storage.Statement;
import dev.forecheck.platform.storage.StoredRecord;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Combines concurrent inserts of one resource into one statement and one commit. If PostgreSQL refuses that statement,
 * or it times out on a lock, each insert is retried alone, so that no request fails or waits because of another.
 */
final class InsertBatcher<E extends StoredRecord> {
    private final Resource<E, ?> resource;
    private final RecordStore<E> store;
    private final IdempotencyStore idempotencyStore;
    private final SharedCalls<Insertion<E>, Boolean> batches =
            new SharedCalls<>(this::storeTogether, this::estimateRows);

    /** One request's valid new record, with the response to store under its idempotency key if it has one. */
    private record Insertion<E extends StoredRecord>(
            ValidatedChange<E> change, Supplier<Stream<IdempotencyStore.StoredResponse>> response) {}

    InsertBatcher(Resource<E, ?> resource, RecordStore<E> store, IdempotencyStore idempotencyStore) {
        this.resource = resource;
        this.store = store;
        this.idempotencyStore = idempotencyStore;
    }

    /**
     * Stores a valid new record. It fails with a {@link Conflict} if a concurrent write has made the validation out of
     * date, or has used the same {@code Idempotency-Key}.
     *
     * @param response supplies the response to store in the same statement, if any. It is called once the record has
     *     its key
     */
    Uni<Void> store(ValidatedChange<E> change, Supplier<Stream<IdempotencyStore.StoredResponse>> response) {
        Insertion<E> insertion = new Insertion<>(change, response);
        return batches.ask(insertion).chain(stored -> stored ? Uni.createFrom().voidItem() : run(List.of(insertion)));
    }

    private int estimateRows(Insertion<E> insertion) {
        return SharedCalls.ROWS_OF_A_RECORD
                + resource.linesField()
                        .map(lines -> (List<?>)
                                lines.attribute().get(insertion.change().record()))
                        .map(List::size)
                        .orElse(0);
    }

    /**
     * Stores a batch of inserts in one statement. The result is false if nothing was stored and each insert should be
     * retried alone.
     */
    private Uni<Boolean> storeTogether(List<Insertion<E>> group) {
        return store.generateKeys(
                        group.stream().map(insertion -> insertion.change().record()))
                .chain(() -> run(group)
                        .replaceWith(true)
                        .onFailure(failure -> group.size() > 1 && Failures.storedNothing(failure))
                        .recoverWithItem(false));
    }

    private Uni<Void> run(List<Insertion<E>> group) {
        Statement insert =
                store.insertStatement(group.stream().map(Insertion::change).toList(), group.size() == 1);
        List<IdempotencyStore.StoredResponse> responses =
                group.stream().flatMap(insertion -> insertion.response().get()).toList();
        return Statement.runAll(resource.context().work(), List.of(idempotencyStore.addTo(insert, responses)));
    }
}
