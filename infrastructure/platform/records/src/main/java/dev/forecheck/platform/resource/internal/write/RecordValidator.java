package dev.forecheck.platform.resource.internal.write;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.resource.Change;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.platform.resource.internal.checks.StatedNumbers;
import dev.forecheck.platform.resource.internal.mapping.Reference;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.Report;
import dev.forecheck.validation.Sightings;
import dev.forecheck.validation.Validation;
import dev.forecheck.validation.ValidationEngine;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs all rules of a resource on a list of changes. The number of SQL statements does not depend on the length of the
 * list.
 */
public final class RecordValidator<E extends StoredRecord, I extends RecordInput> {
    private static final int LINES_PER_RECORD = 20;

    private final Resource<E, I> resource;
    private final ValidationEngine engine;
    private final InputBinder<E, I> binder;
    private final Optional<Field> lines;

    RecordValidator(Resource<E, I> resource, ValidationEngine engine, InputBinder<E, I> binder) {
        this.resource = resource;
        this.engine = engine;
        this.binder = binder;
        this.lines = resource.linesField();
    }

    Uni<ValidatedChange<E>> validate(Change<E> change, Write write) {
        return validate(List.of(change), write, null).map(validated -> validated.get(0));
    }

    /**
     * Validates a list of changes in order. A record may refer to an accepted earlier one of the list, and rules that
     * add up amounts, such as a credit limit, count the earlier ones.
     *
     * @param sightings the unique values seen in earlier chunks of the same imported file, or null if this list stands
     *     alone
     */
    public Uni<List<ValidatedChange<E>>> validate(List<Change<E>> changes, Write write, @Nullable Sightings sightings) {
        return validate(changes, write, sightings, index -> changes.get(index).stored(), new StatedNumbers<>(resource));
    }

    /**
     * Validates a list of changes whose computed fields need not come from the stored records, as when an endpoint has
     * set them on a Panache entity.
     *
     * @param bases returns, for the index of a change, the record from which its computed fields are copied
     */
    public Uni<List<ValidatedChange<E>>> validate(
            List<Change<E>> changes, Write write, @Nullable Sightings sightings, IntFunction<@Nullable E> bases) {
        return validate(changes, write, sightings, bases, null);
    }

    private Uni<List<ValidatedChange<E>>> validate(
            List<Change<E>> changes,
            Write write,
            @Nullable Sightings sightings,
            IntFunction<@Nullable E> bases,
            @Nullable StatedNumbers<E, I> stated) {
        Validation validation = validation(write);
        if (stated != null) {
            validation.fact(stated);
        }
        if (sightings != null) {
            validation.remembering(sightings);
        }
        int work = estimateWork(changes);
        if (work > Workers.MOST_ON_EVENT_LOOP) {
            validation.offEventLoop();
        }
        List<Field> selfReferences = changes.size() > 1 ? Reference.selfReferences(resource) : List.of();
        Map<Integer, ValidatedChange<E>> accepted = new HashMap<>();
        BiFunction<Integer, Report<I>, ValidatedChange<E>> resultOf = (index, report) -> new ValidatedChange<>(
                resource,
                report,
                write,
                changes.get(index).stored(),
                () -> resource.build(report.orThrow(), bases.apply(index), report));
        return Workers.callIfMany(
                        work,
                        () -> changes.stream()
                                .map(change -> bind(change, write, stated))
                                .toList())
                .chain(inputs -> validation.runAll(inputs, (index, report) -> {
                    ValidatedChange<E> validated = resultOf.apply(index, report);
                    accepted.put(index, validated);
                    if (changes.size() > 1 || work > Workers.MOST_ON_EVENT_LOOP) {
                        E record = validated.buildNow();
                        selfReferences.forEach(field ->
                                Reference.of(field).orElseThrow().found(report).assume(record.key(), record));
                    }
                }))
                .map(reports -> IntStream.range(0, reports.size())
                        .mapToObj(index -> Objects.requireNonNullElseGet(
                                accepted.get(index), () -> resultOf.apply(index, reports.get(index))))
                        .toList());
    }

    /** Validates stored records against the current rules, each as if it were saved again, and stores nothing. */
    public Uni<List<Report<I>>> review(List<E> records, Caller caller) {
        return Workers.call(() -> records.stream().map(binder::bindUnchanged).toList())
                .chain(inputs -> validation(Write.by(caller, false))
                        .fact(Review.OF_STORED)
                        .offEventLoop()
                        .runAll(inputs));
    }

    private Candidate<I> bind(Change<E> change, Write write, @Nullable StatedNumbers<E, I> stated) {
        Candidate<I> candidate = binder.bind(change, write);
        if (stated != null) {
            candidate.value().ifPresent(input -> stated.note(input, change.document(), change.stored()));
        }
        return candidate;
    }

    private Validation validation(Write write) {
        Validation validation =
                engine.validation().fact(write).fact(write.caller()).fact(resource);
        return write.strict() ? validation.strict() : validation;
    }

    /**
     * Estimates the work of validating these changes, as a number of records. Twenty order lines cost about as much as
     * one record.
     */
    private int estimateWork(List<Change<E>> changes) {
        int count = lines.map(field -> changes.stream()
                        .mapToInt(change -> change.document().path(field.name()).size())
                        .sum())
                .orElse(0);
        return changes.size() + count / LINES_PER_RECORD;
    }
}
