package dev.forecheck.platform.resource.internal.write;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.Conflict;
import dev.forecheck.platform.database.Failures;
import dev.forecheck.platform.database.SharedCalls;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.platform.resource.Change;
import dev.forecheck.platform.resource.Commands;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.platform.resource.internal.idempotency.IdempotencyStore;
import dev.forecheck.platform.resource.internal.idempotency.IdempotentRequest;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Validates and stores one new record. Every insert by a route or by {@link Commands} starts here, whether or not it
 * has an {@code Idempotency-Key}.
 */
public final class Inserts<E extends StoredRecord> {
    private static final String SHORT_LOCK_TIMEOUT = "set local lock_timeout = '100ms'";

    private final BoundedContext context;
    private final RecordValidator<E, ?> validator;
    private final RecordStore<E> store;
    private final AdvisoryLocks<E> locks;
    private final IdempotencyStore idempotencyStore;
    private final InsertBatcher<E> batcher;
    private final SharedCalls<Request<E>, Map<Request<E>, ValidatedChange<E>>> sharedTransactions =
            new SharedCalls<>(this::inSharedTransaction);

    /**
     * The {@code Idempotency-Key} of an insert, whose response is stored atomically with the record.
     *
     * @param reply builds that response once the record has its key
     */
    public record Retryable<E extends StoredRecord>(
            IdempotentRequest request, Function<ValidatedChange<E>, Reply> reply) {}

    /**
     * Holds one caller's request to insert a record, which may be validated and stored together with concurrent ones.
     */
    private record Request<E extends StoredRecord>(
            JsonNode document, Write write, @Nullable Retryable<E> retryable) {
        Change<E> change(int number) {
            return new Change<>(document, null, number, List.of());
        }

        Stream<IdempotencyStore.StoredResponse> responseTo(ValidatedChange<E> change) {
            return retryable == null || !change.isValid()
                    ? Stream.empty()
                    : Stream.of(retryable
                            .request()
                            .toStoredResponse(retryable.reply().apply(change)));
        }

        Uni<Void> replayIfAnswered() {
            return retryable == null
                    ? Uni.createFrom().voidItem()
                    : retryable.request().replayIfAnswered();
        }
    }

    Inserts(
            Resource<E, ?> resource,
            RecordValidator<E, ?> validator,
            RecordStore<E> store,
            AdvisoryLocks<E> locks,
            IdempotencyStore idempotencyStore) {
        this.context = resource.context();
        this.validator = validator;
        this.store = store;
        this.locks = locks;
        this.idempotencyStore = idempotencyStore;
        this.batcher = new InsertBatcher<>(resource, store, idempotencyStore);
    }

    /**
     * Validates a new record, and inserts it unless it is invalid or this is a dry run. If the request's idempotency
     * key already has a response, it fails with an {@link IdempotentRequest.Replay}.
     */
    public Uni<ValidatedChange<E>> insert(
            JsonNode document, Commands.Options options, @Nullable Retryable<E> retryable) {
        Request<E> request = new Request<>(document, options.write(), retryable);
        Uni<ValidatedChange<E>> result = options.dryRun()
                ? validator.validate(request.change(0), request.write())
                : context.retrying(() -> retryable == null ? attempt(request) : attemptIdempotently(request));
        return result.invoke(ValidatedChange::requireEditable);
    }

    /**
     * Attempts an insert unless its idempotency key already has a response. After a validation error the key is checked
     * again, because the error may be caused by a concurrent copy of this same request that has just been stored.
     */
    private Uni<ValidatedChange<E>> attemptIdempotently(Request<E> request) {
        return request.replayIfAnswered()
                .chain(() -> attempt(request))
                .call(change -> change.isValid() ? Uni.createFrom().voidItem() : request.replayIfAnswered());
    }

    /**
     * Validates and inserts a record in the cheapest way that the request allows: in one statement with concurrent
     * inserts, in one transaction with them, or alone. It fails with a {@link Conflict} if a concurrent write has made
     * the validation out of date.
     */
    private Uni<ValidatedChange<E>> attempt(Request<E> request) {
        boolean mayBatch = !request.write().history() && !context.holdsConnection();
        if (mayBatch && !locks.areNeeded()) {
            return validator
                    .validate(request.change(0), request.write())
                    .call(change -> change.isValid()
                            ? batcher.store(change, () -> request.responseTo(change))
                            : Uni.createFrom().voidItem());
        }
        List<Request<E>> single = List.of(request);
        Uni<Map<Request<E>, ValidatedChange<E>>> done;
        if (mayBatch && locks.areNarrow()) {
            done = sharedTransactions
                    .ask(request)
                    .chain(shared ->
                            shared.containsKey(request) ? Uni.createFrom().item(shared) : inSharedTransaction(single));
        } else if (locks.areNeeded() || request.retryable() != null) {
            done = locks.inExclusiveTransaction(work -> validateAndStore(single));
        } else {
            done = validateAndStore(single);
        }
        return done.map(results -> requireNonNull(results.get(request)));
    }

    /**
     * Validates and stores concurrent requests in one transaction, for a resource whose rules need a lock. A request
     * that is missing from the result must be retried alone, so that it never fails or waits because of another.
     */
    private Uni<Map<Request<E>, ValidatedChange<E>>> inSharedTransaction(List<Request<E>> group) {
        Supplier<Uni<Map<Request<E>, ValidatedChange<E>>>> write = () -> locks.shareResourceLockAndTakeNarrow(
                        group.stream().map(request -> request.change(0)).toList())
                .chain(() -> validateAndStore(group));
        if (group.size() == 1) {
            return context.transaction(work -> write.get());
        }
        AtomicBoolean committing = new AtomicBoolean();
        return context.transaction(work -> work.execute(SHORT_LOCK_TIMEOUT)
                        .chain(write::get)
                        .invoke(done -> {
                            // An error such as a duplicate may quote another request's record, so an invalid request is
                            // validated again alone.
                            done.values().removeIf(change -> !change.isValid());
                            committing.set(true);
                        }))
                .onFailure(failure -> Failures.storedNothing(failure) || !(committing.get() || isOutage(failure)))
                .recoverWithItem(Map.of());
    }

    @SuppressWarnings("IdentityHashMapUsage") // Two insert requests may be equal, yet each needs its own result.
    private Uni<Map<Request<E>, ValidatedChange<E>>> validateAndStore(List<Request<E>> group) {
        Map<Request<E>, ValidatedChange<E>> done = new IdentityHashMap<>();
        Uni<Void> all = Uni.createFrom().voidItem();
        for (List<Request<E>> sameWrite :
                group.stream().collect(Collectors.groupingBy(Request::write)).values()) {
            Write write = sameWrite.get(0).write();
            List<Change<E>> changes = IntStream.range(0, sameWrite.size())
                    .mapToObj(i -> sameWrite.get(i).change(i))
                    .toList();
            all = all.chain(() -> validator.validate(changes, write, null))
                    .invoke(validated -> IntStream.range(0, sameWrite.size())
                            .forEach(i -> done.put(sameWrite.get(i), validated.get(i))))
                    .chain(validated -> store.store(validated, write));
        }
        return all.chain(() -> idempotencyStore.store(group.stream()
                        .flatMap(request -> request.responseTo(requireNonNull(done.get(request))))
                        .toList()))
                .replaceWith(done);
    }

    private static boolean isOutage(Throwable failure) {
        return failure instanceof Problem problem && problem.status() == 503;
    }
}
