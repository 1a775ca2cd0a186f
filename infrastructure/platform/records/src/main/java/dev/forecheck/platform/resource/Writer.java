package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.database.Conflict;
import dev.forecheck.platform.database.UnitOfWork;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Report;
import dev.forecheck.validation.Sightings;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Validation;
import dev.forecheck.validation.ValidationEngine;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one path by which records are judged and stored, a list at a time: a POST is a list of one, an import a list for
 * each chunk. The number of statements does not depend on the length of the list.
 */
@Singleton
public class Writer {

    private final ValidationEngine engine;
    private final Map<Resource<?, ?>, RecordStore<?>> stores = new ConcurrentHashMap<>();
    private final Map<Resource<?, ?>, SharedInserts<?>> inserts = new ConcurrentHashMap<>();

    Writer(ValidationEngine engine) {
        this.engine = engine;
    }

    /** A transaction of the owning context that holds the resource's lock. Judge and store inside it. */
    public <T> Uni<T> transaction(Resource<?, ?> resource, Function<UnitOfWork, Uni<T>> action) {
        return resource.context().transaction(work -> Locking.alone(resource).chain(() -> action.apply(work)));
    }

    /**
     * Judges in order. A record may refer to an accepted earlier one of the same list, and rules that sum count those.
     *
     * @param sightings the unique values of earlier lists of the same file, if any
     */
    public <E extends StoredRecord, I extends RecordInput> Uni<List<Outcome<E>>> judge(
            Resource<E, I> resource, List<Change<E>> changes, Write write, @Nullable Sightings sightings) {
        return judge(
                resource, changes, write, sightings, index -> changes.get(index).stored());
    }

    /** @param bases the records that give the fields which no input has */
    <E extends StoredRecord, I extends RecordInput> Uni<List<Outcome<E>>> judge(
            Resource<E, I> resource,
            List<Change<E>> changes,
            Write write,
            @Nullable Sightings sightings,
            IntFunction<@Nullable E> bases) {
        Validation validation =
                engine.validation().fact(write).fact(write.caller()).fact(resource);

        if (write.strict()) {
            validation.strict();
        }
        if (sightings != null) {
            validation.remembering(sightings);
        }
        int weight = weight(resource, changes);
        if (weight > Workers.MOST_ON_EVENT_LOOP) {
            validation.offEventLoop();
        }
        Candidates<E, I> candidates = new Candidates<>(resource, engine, write);
        List<Field> selfReferences = changes.size() > 1 ? selfReferences(resource) : List.of();
        Map<Integer, Outcome<E>> accepted = new HashMap<>();
        BiFunction<Integer, Report<I>, Outcome<E>> outcomeOf = (index, report) -> new Outcome<>(
                resource,
                report,
                write,
                changes.get(index).stored(),
                () -> resource.build(report.orThrow(), bases.apply(index), report));
        return Workers.callIfMany(
                        weight, () -> changes.stream().map(candidates::of).toList())
                .chain(inputs -> validation.runAll(inputs, (index, report) -> {
                    Outcome<E> outcome = outcomeOf.apply(index, report);
                    accepted.put(index, outcome);
                    if (changes.size() > 1 || weight > Workers.MOST_ON_EVENT_LOOP) {
                        // Here and not later, because a long list is on its worker now.
                        outcome.prepare();
                        E record = outcome.record();
                        selfReferences.forEach(
                                field -> Entities.found(field, report).assume(record.key(), record));
                    }
                }))
                .map(reports -> IntStream.range(0, reports.size())
                        .mapToObj(index -> Objects.requireNonNullElseGet(
                                accepted.get(index), () -> outcomeOf.apply(index, reports.get(index))))
                        .toList());
    }

    /** In records, for which a record counts once more with every twenty lines. */
    private static int weight(Resource<?, ?> resource, List<? extends Change<?>> changes) {
        int lines = resource.linesField()
                .map(field -> changes.stream()
                        .mapToInt(change -> change.document().path(field.name()).size())
                        .sum())
                .orElse(0);
        return changes.size() + lines / 20;
    }

    /** Stores and audits the created and updated ones. Fails with a {@link Conflict} if a race was lost. */
    public <E extends StoredRecord> Uni<Void> store(Resource<E, ?> resource, List<Outcome<E>> outcomes, Write write) {
        return storeOf(resource).store(outcomes, write);
    }

    /** The same for a part of a file, whose other rows may give the keys with these numbers. */
    public <E extends StoredRecord> Uni<Void> store(
            Resource<E, ?> resource, List<Outcome<E>> outcomes, Write write, long[] reserved) {
        return storeOf(resource).store(outcomes, write, reserved);
    }

    /** What today's rules say about stored records, each as if it were saved again. It stores nothing. */
    public <E extends StoredRecord, I extends RecordInput> Uni<List<Report<I>>> review(
            Resource<E, I> resource, List<E> records, Caller caller) {
        Write write = Write.by(caller, false);
        Candidates<E, I> candidates = new Candidates<>(resource, engine, write);
        return Workers.call(() -> records.stream().map(candidates::unchanged).toList())
                .chain(inputs -> engine.validation()
                        .fact(write)
                        .fact(caller)
                        .fact(resource)
                        .fact(Edits.Review.OF_STORED)
                        .offEventLoop()
                        .runAll(inputs));
    }

    /** Stores and audits a change to computed fields of locked records. No rule is asked. */
    public <E extends StoredRecord> Uni<Void> recompute(
            Resource<E, ?> resource, List<E> records, Consumer<E> change, Write write) {
        return storeOf(resource).recompute(records, change, write);
    }

    /** The document that a JSON Merge Patch makes of a record. */
    public static <E extends StoredRecord> JsonNode patched(Resource<E, ?> resource, E stored, JsonNode patch) {
        return Documents.merged(resource.document(stored), patch);
    }

    /** The fields by which a record refers to another of its own kind. */
    public static List<Field> selfReferences(Resource<?, ?> resource) {
        Optional<Class<? extends Lookup<?, ?>>> own =
                resource.keyField().annotation(Unique.class).map(Unique::value);
        return resource.fields().stream()
                .filter(field -> own.isPresent() && field.reference().equals(own))
                .toList();
    }

    @SuppressWarnings("unchecked")
    <E extends StoredRecord> RecordStore<E> storeOf(Resource<E, ?> resource) {
        return (RecordStore<E>) stores.computeIfAbsent(resource, any -> new RecordStore<>(resource));
    }

    @SuppressWarnings("unchecked")
    <E extends StoredRecord> SharedInserts<E> insertsOf(Resource<E, ?> resource) {
        return (SharedInserts<E>) inserts.computeIfAbsent(resource, any -> new SharedInserts<>(resource, this));
    }
}
