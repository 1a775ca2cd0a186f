package dev.forecheck.platform.resource;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.database.Conflict;
import dev.forecheck.platform.database.Failures;
import dev.forecheck.platform.database.SharedCalls;
import dev.forecheck.platform.storage.Statement;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets concurrent inserts of one resource share a statement and its commit. If PostgreSQL refuses that, or it meets a
 * lock, each is tried alone, so that no request fails or waits for another's fault.
 */
final class SharedInserts<E extends StoredRecord> {
    private static final String IMPATIENT = "set local lock_timeout = '100ms'";

    private final Resource<E, ?> resource;
    private final Writer writer;
    private final RecordStore<E> store;
    private final Receipts receipts;
    private final SharedCalls<Insertion<E>, Boolean> statements = new SharedCalls<>(this::storeTogether, this::rows);
    private final SharedCalls<Request<E>, Map<Request<E>, Outcome<E>>> transactions =
            new SharedCalls<>(this::judgeTogether);

    private record Insertion<E extends StoredRecord>(Outcome<E> outcome, Receipts.@Nullable Draft receipt) {}

    private record Request<E extends StoredRecord>(Change<E> change, Write write, Receipts.@Nullable Draft receipt) {}

    SharedInserts(Resource<E, ?> resource, Writer writer) {
        this.resource = resource;
        this.writer = writer;
        this.store = writer.storeOf(resource);
        this.receipts = Receipts.of(resource.context());
    }

    boolean admits(Write write) {
        return !write.history()
                && !resource.context().holdsConnection()
                && (resource.lock().isEmpty() || Locking.isNarrow(resource));
    }

    /** Fails with a {@link Conflict} if a race was lost, also one for the receipt's key. */
    Uni<Outcome<E>> insert(JsonNode document, Write write, Receipts.@Nullable Draft receipt) {
        Request<E> request = new Request<>(Change.of(document, null), write, receipt);
        if (resource.lock().isPresent()) {
            return transactions
                    .ask(request)
                    .chain(done -> done.containsKey(request)
                            ? Uni.createFrom().item(done)
                            : resource.context().transaction(work -> judgeAndStore(List.of(request))))
                    .map(done -> requireNonNull(done.get(request)));
        }
        return writer.judge(resource, List.of(request.change()), write, null)
                .map(outcomes -> outcomes.get(0))
                .call(outcome -> outcome.report().valid()
                        ? store(new Insertion<>(outcome, receipt))
                        : Uni.createFrom().voidItem());
    }

    private Uni<Void> store(Insertion<E> insertion) {
        return statements
                .ask(insertion)
                .chain(stored -> stored ? Uni.createFrom().voidItem() : run(List.of(insertion)));
    }

    private int rows(Insertion<E> insertion) {
        return SharedCalls.ROWS_OF_A_RECORD
                + resource.linesField()
                        .map(lines -> (List<?>)
                                lines.attribute().get(insertion.outcome().record()))
                        .map(List::size)
                        .orElse(0);
    }

    /** Answers false if nothing was stored and each should try alone. */
    private Uni<Boolean> storeTogether(List<Insertion<E>> group) {
        return resource.generateKeys(group.stream().map(one -> one.outcome().record()))
                .chain(() -> run(group)
                        .replaceWith(true)
                        .onFailure(failure -> group.size() > 1 && Failures.storedNothing(failure))
                        .recoverWithItem(false));
    }

    private Uni<Void> run(List<Insertion<E>> group) {
        Statement insert = store.insert(group.stream().map(Insertion::outcome).toList(), group.size() == 1);
        return Statement.runAll(resource.context().work(), List.of(receipts.beside(insert, answered(group))));
    }

    /** Where rules need a lock, the group is also judged together, in one transaction. Those left out go alone. */
    private Uni<Map<Request<E>, Outcome<E>>> judgeTogether(List<Request<E>> group) {
        if (group.size() == 1) {
            return resource.context().transaction(work -> judgeAndStore(group));
        }
        AtomicBoolean committing = new AtomicBoolean();
        return resource.context()
                .transaction(work -> work.execute(IMPATIENT)
                        .chain(() -> judgeAndStore(group))
                        .invoke(done -> {
                            // A refusal may speak of another request's record, as a duplicate does.
                            done.values().removeIf(outcome -> !outcome.report().valid());
                            committing.set(true);
                        }))
                .onFailure(failure -> Failures.storedNothing(failure) || !(committing.get() || isOutage(failure)))
                .recoverWithItem(Map.of());
    }

    @SuppressWarnings("IdentityHashMapUsage") // two requests may be equal
    private Uni<Map<Request<E>, Outcome<E>>> judgeAndStore(List<Request<E>> group) {
        Map<Request<E>, Outcome<E>> done = new IdentityHashMap<>();
        Uni<Void> all =
                Locking.narrowly(resource, group.stream().map(Request::change).toList());
        for (List<Request<E>> alike :
                group.stream().collect(Collectors.groupingBy(Request::write)).values()) {
            Write write = alike.get(0).write();
            List<Change<E>> changes = IntStream.range(0, alike.size())
                    .mapToObj(i -> new Change<E>(alike.get(i).change().document(), null, i, List.of()))
                    .toList();
            all = all.chain(() -> writer.judge(resource, changes, write, null))
                    .invoke(outcomes ->
                            IntStream.range(0, alike.size()).forEach(i -> done.put(alike.get(i), outcomes.get(i))))
                    .chain(outcomes -> store.store(outcomes, write));
        }
        return all.chain(() -> receipts.store(answered(group.stream()
                        .map(request -> new Insertion<>(requireNonNull(done.get(request)), request.receipt()))
                        .toList())))
                .replaceWith(done);
    }

    private List<Receipts.Receipt> answered(List<Insertion<E>> group) {
        return group.stream()
                .filter(one -> one.outcome().report().valid())
                .flatMap(one -> Stream.ofNullable(one.receipt()).map(draft -> draft.answering(one.outcome())))
                .toList();
    }

    private static boolean isOutage(Throwable failure) {
        return failure instanceof Problem problem && problem.status() == 503;
    }
}
