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
 * Judges a chunk and compares the sums that it states. A strict import drops a record whose sum differs. The rules had
 * counted on that record, such as on credit that it takes or frees, so the others are then judged again.
 */
final class SumCheck<E extends StoredRecord> {
    private final FileLayout layout;
    private final Resource<E, ?> resource;
    private final Function<List<Change<E>>, Uni<List<Outcome<E>>>> rules;

    private record Judged<E extends StoredRecord>(UploadedRecord uploaded, Change<E> change, Outcome<E> outcome) {}

    SumCheck(FileLayout layout, Resource<E, ?> resource, Function<List<Change<E>>, Uni<List<Outcome<E>>>> rules) {
        this.layout = layout;
        this.resource = resource;
        this.rules = rules;
    }

    /** The outcomes of those that are not dropped, after at most three rounds. */
    Uni<List<Outcome<E>>> judge(List<UploadedRecord> uploads, List<Change<E>> changes) {
        return layout.statesSums() ? round(uploads, changes, this::allAgain) : rules.apply(changes);
    }

    private Uni<List<Outcome<E>>> allAgain(List<Judged<E>> kept) {
        return round(
                kept.stream().map(Judged::uploaded).toList(),
                kept.stream().map(Judged::change).toList(),
                this::acceptedAgain);
    }

    /** Their sums have been compared, so none is dropped any more. */
    private Uni<List<Outcome<E>>> acceptedAgain(List<Judged<E>> kept) {
        return rules.apply(kept.stream()
                        .filter(one -> one.outcome().report().valid())
                        .map(Judged::change)
                        .toList())
                .map(List::iterator)
                .map(last -> kept.stream()
                        .map(Judged::outcome)
                        .map(outcome -> outcome.report().valid() ? last.next() : outcome)
                        .toList());
    }

    private Uni<List<Outcome<E>>> round(
            List<UploadedRecord> uploads,
            List<Change<E>> changes,
            Function<List<Judged<E>>, Uni<List<Outcome<E>>>> ifAnyIsDropped) {
        return rules.apply(changes)
                .chain(outcomes -> Workers.call(() -> IntStream.range(0, uploads.size())
                                .mapToObj(i -> new Judged<>(uploads.get(i), changes.get(i), outcomes.get(i)))
                                .filter(this::isKept)
                                .toList())
                        .chain(kept -> kept.size() == uploads.size()
                                ? Uni.createFrom().item(outcomes)
                                : ifAnyIsDropped.apply(kept)));
    }

    private boolean isKept(Judged<E> one) {
        if (one.outcome().report().valid()) {
            StatedTotals.compare(
                    layout, one.uploaded(), resource.document(one.outcome().record()));
        }
        return one.uploaded().fatal.isEmpty();
    }
}
