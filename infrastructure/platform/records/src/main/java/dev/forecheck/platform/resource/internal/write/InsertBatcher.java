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
 * Lets concurrent inserts of one resource share a statement and its commit. If PostgreSQL refuses that statement, or it
 * meets a lock, each insert is tried alone, so that no request fails or waits because of another.
 */
final class InsertBatcher<E extends StoredRecord> {
    private final Resource<E, ?> resource;
    private final RecordStore<E> store;
    private final IdempotencyStore idempotencyStore;
    private final SharedCalls<Insertion<E>, Boolean> batches =
            new SharedCalls<>(this::storeTogether, this::estimateRows);

    private record Insertion<E extends StoredRecord>(
            ValidatedChange<E> change, Supplier<Stream<IdempotencyStore.StoredResponse>> response) {}

    InsertBatcher(Resource<E, ?> resource, RecordStore<E> store, IdempotencyStore idempotencyStore) {
        this.resource = resource;
        this.store = store;
        this.idempotencyStore = idempotencyStore;
    }

    /**
     * Stores a valid new record. It fails with a {@link Conflict} if a race was lost, also one for the Idempotency-Key.
     *
     * @param response gives the answer to store in the same statement, if any, once the record has its key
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

    /** Stores the group in one statement. It answers false if nothing was stored and each insert should try alone. */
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
