package dev.forecheck.platform.imports.internal.run;

import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.imports.internal.assembly.UploadedRecord;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.resource.Change;
import dev.forecheck.platform.resource.Outcome;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.StoredRecord;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Validates a chunk of imported records, and compares the totals that the file states with the computed ones. A strict
 * import drops a record whose total differs. The other records were validated on the assumption that it would be
 * stored, for example with the credit that it uses or frees, so they are then validated again.
 */
final class ChunkValidation<E extends StoredRecord> {
    private final FileLayout layout;
    private final Resource<E, ?> resource;
    private final Function<List<Change<E>>, Uni<List<Outcome<E>>>> validateChanges;

    /**
     * Keeps an uploaded record together with the insert or update that was built from it and the outcome of validating
     * that change.
     */
    private record ValidatedRecord<E extends StoredRecord>(
            UploadedRecord uploaded, Change<E> change, Outcome<E> outcome) {}

    ChunkValidation(
            FileLayout layout,
            Resource<E, ?> resource,
            Function<List<Change<E>>, Uni<List<Outcome<E>>>> validateChanges) {
        this.layout = layout;
        this.resource = resource;
        this.validateChanges = validateChanges;
    }

    /**
     * Validates a chunk's inserts and updates, and returns the outcomes of the records that are kept. A strict import
     * drops a record if a total that the file states, such as an order's, differs from the computed one. The remaining
     * records were validated as if that one would be stored, so they are validated and compared again. If that drops
     * more records, a third and last round validates the accepted ones.
     */
    Uni<List<Outcome<E>>> validate(List<UploadedRecord> records, List<Change<E>> changes) {
        return layout.hasStatedTotals()
                ? validateAndCompare(records, changes, this::revalidateAll)
                : validateChanges.apply(changes);
    }

    private Uni<List<Outcome<E>>> revalidateAll(List<ValidatedRecord<E>> kept) {
        return validateAndCompare(
                kept.stream().map(ValidatedRecord::uploaded).toList(),
                kept.stream().map(ValidatedRecord::change).toList(),
                this::revalidateAccepted);
    }

    /**
     * Runs the third and last round of validating a chunk, for the records that the second round accepted. The totals
     * that the file states for them have already been compared with the computed ones, so this round drops no record
     * for its total.
     */
    private Uni<List<Outcome<E>>> revalidateAccepted(List<ValidatedRecord<E>> kept) {
        return validateChanges
                .apply(kept.stream()
                        .filter(validated -> validated.outcome().report().valid())
                        .map(ValidatedRecord::change)
                        .toList())
                .map(List::iterator)
                .map(finalOutcomes -> kept.stream()
                        .map(ValidatedRecord::outcome)
                        .map(outcome -> outcome.report().valid() ? finalOutcomes.next() : outcome)
                        .toList());
    }

    private Uni<List<Outcome<E>>> validateAndCompare(
            List<UploadedRecord> records,
            List<Change<E>> changes,
            Function<List<ValidatedRecord<E>>, Uni<List<Outcome<E>>>> ifAnyIsDropped) {
        return validateChanges
                .apply(changes)
                .chain(outcomes -> Workers.call(() -> IntStream.range(0, records.size())
                                .mapToObj(i -> new ValidatedRecord<>(records.get(i), changes.get(i), outcomes.get(i)))
                                .filter(this::compareTotalsAndKeep)
                                .toList())
                        .chain(kept -> kept.size() == records.size()
                                ? Uni.createFrom().item(outcomes)
                                : ifAnyIsDropped.apply(kept)));
    }

    private boolean compareTotalsAndKeep(ValidatedRecord<E> validated) {
        if (validated.outcome().report().valid()) {
            StatedTotals.compare(
                    layout,
                    validated.uploaded(),
                    resource.document(validated.outcome().record()));
        }
        return validated.uploaded().rejections().isEmpty();
    }
}
