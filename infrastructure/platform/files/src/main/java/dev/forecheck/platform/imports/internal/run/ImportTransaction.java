package dev.forecheck.platform.imports.internal.run;

import dev.forecheck.platform.database.UnitOfWork;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.imports.internal.assembly.FileRecords;
import dev.forecheck.platform.imports.internal.assembly.NameResolution;
import dev.forecheck.platform.imports.internal.assembly.UploadedRecord;
import dev.forecheck.platform.imports.internal.assembly.UpsertMerge;
import dev.forecheck.platform.imports.internal.layout.ImportFinding;
import dev.forecheck.platform.imports.internal.options.ImportRequest;
import dev.forecheck.platform.imports.internal.report.ImportReport;
import dev.forecheck.platform.imports.internal.report.ImportResponse;
import dev.forecheck.platform.imports.internal.report.RejectedRows;
import dev.forecheck.platform.resource.Change;
import dev.forecheck.platform.resource.Outcome;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Writer;
import dev.forecheck.platform.storage.LineCounts;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Sightings;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.time.Duration;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Judges and stores all records inside one transaction, so that each chunk sees the ones before it. */
final class ImportTransaction<E extends StoredRecord> {
    private static final Duration LONGEST_STATEMENT = Duration.ofMinutes(10);

    private final Writer writer;
    private final Resource<E, ?> resource;
    private final ImportRequest request;
    private final FileRecords records;
    private final ImportResponse answer;
    private final ImportReport tally;
    private final SumCheck<E> sums;
    private final Sightings sightings;
    private final BitSet rejected = new BitSet();
    private @Nullable RejectedRows rejectedRows;
    private List<UploadedRecord> chunk = List.of();
    /** A key generated for an early record must not be one that a later record gives. */
    private long[] reserved = {};

    private int done;
    private int steps;

    ImportTransaction(
            Writer writer,
            Resource<E, ?> resource,
            ImportRequest request,
            FileRecords records,
            ImportReport tally,
            ImportResponse answer) {
        this.writer = writer;
        this.resource = resource;
        this.request = request;
        this.records = records;
        this.tally = tally;
        this.sightings = records.sightings();
        this.sums = new SumCheck<>(
                records.layout(), resource, changes -> writer.judge(resource, changes, request.write(), sightings));
        this.answer = answer;
    }

    Uni<Reply> run() {
        return resource.context()
                .transaction(work -> work.allow(LONGEST_STATEMENT)
                        .chain(() -> writer.transaction(
                                resource, locked -> prepare(work).chain(() -> chunks(work))))
                        .eventually(() -> Workers.run(this::end))
                        .chain(() -> Workers.call(tally::reply))
                        .invoke(() -> {
                            answer.requireListener();
                            if (tally.refused()) {
                                work.rollbackOnly();
                            }
                        }));
    }

    private Uni<Void> prepare(UnitOfWork work) {
        if (request.dryRun()) {
            work.rollbackOnly();
        }
        return Workers.run(this::begin);
    }

    private Uni<Void> chunks(UnitOfWork work) {
        return Multi.createBy()
                .repeating()
                .uni(() -> fitting(work).chain(uploads -> step(work, uploads)).map(any -> !chunk.isEmpty()))
                .whilst(more -> more)
                .onItem()
                .ignoreAsUni()
                .invoke(() -> answer.checking(done, records.size()));
    }

    /** A short file can update long records, so an upsert takes no more of a chunk than it can hold stored lines for. */
    private Uni<List<UploadedRecord>> fitting(UnitOfWork work) {
        if (!request.upsert()) {
            return Uni.createFrom().item(chunk);
        }
        return new LineCounts(resource.table())
                .fitting(
                        work,
                        chunk.stream()
                                .map(uploaded -> uploaded.key().orElse(""))
                                .toList(),
                        2 * FileRecords.CHUNK_ROWS)
                .map(count -> chunk.subList(0, count));
    }

    /** While the database stores one chunk, a worker counts it and prepares the next. Statistics follow each doubling. */
    private Uni<Void> step(UnitOfWork work, List<UploadedRecord> uploads) {
        answer.checking(done, records.size());

        List<UploadedRecord> judged =
                uploads.stream().filter(uploaded -> uploaded.fatal.isEmpty()).toList();
        return NameResolution.resolve(records, judged)
                .chain(() -> stored(work, judged))
                .chain(stored -> Workers.call(() -> judged.stream()
                        .map(uploaded -> change(uploaded, stored))
                        .toList()))
                .chain(changes -> sums.judge(judged, changes))
                .chain(outcomes -> Uni.combine()
                        .all()
                        .unis(
                                writer.store(resource, outcomes, request.write(), reserved),
                                Workers.run(() -> advance(uploads, outcomes)))
                        .collectFailures()
                        .discardItems())
                .call(() -> !chunk.isEmpty() && Integer.bitCount(++steps) == 1
                        ? resource.table().refreshStatistics(work)
                        : Uni.createFrom().voidItem());
    }

    private Uni<Map<String, E>> stored(UnitOfWork work, List<UploadedRecord> uploads) {
        return request.upsert()
                ? resource.table()
                        .loadLocked(
                                work,
                                uploads.stream()
                                        .flatMap(uploaded -> uploaded.key().stream())
                                        .toList())
                : Uni.createFrom().item(Map.of());
    }

    private Change<E> change(UploadedRecord uploaded, Map<String, E> stored) {
        E old = stored.isEmpty() ? null : uploaded.key().map(stored::get).orElse(null);
        return new Change<>(
                old == null ? uploaded.document : UpsertMerge.of(records.layout(), uploaded, resource, old),
                old,
                uploaded.row(),
                uploaded.known);
    }

    private void begin() throws IOException {
        reserved = resource.keySequence()
                .map(sequence -> sequence.numbers(records.keys()).toArray())
                .orElse(reserved);
        if (request.form() == ImportRequest.Form.REJECTED_ROWS) {
            rejectedRows = new RejectedRows(records, answer.rejectedRows(), request.language());
        }
        chunk = records.chunk(0);
    }

    private void advance(List<UploadedRecord> uploads, List<Outcome<E>> outcomes) throws IOException {
        Iterator<Outcome<E>> judged = outcomes.iterator();
        for (UploadedRecord uploaded : uploads) {
            if (!uploaded.fatal.isEmpty()) {
                reject(uploaded, uploaded.fatal);
                continue;
            }
            Outcome<E> outcome = judged.next();
            uploaded.notes.forEach(tally.columnWarnings::add);
            for (Violation warning : outcome.report().warnings()) {
                if (warning.code().equals("defaulted")) {
                    tally.columnWarnings.add(uploaded.locate(warning));
                } else {
                    tally.warnings.add(uploaded.locate(warning));
                }
            }
            if (outcome.kind() == Outcome.Kind.REJECTED) {
                reject(
                        uploaded,
                        outcome.report().errors().stream()
                                .map(error -> uploaded.locate(records.explain(uploaded.record, error, rejected)))
                                .toList());
            } else {
                tally.count(outcome.kind());
            }
        }
        done += uploads.size();
        chunk = uploads.size() < chunk.size()
                ? List.copyOf(chunk.subList(uploads.size(), chunk.size()))
                : records.chunk(done);
    }

    private void reject(UploadedRecord uploaded, List<ImportFinding> errors) throws IOException {
        rejected.set(uploaded.record);
        tally.count(Outcome.Kind.REJECTED);
        records.mereRepeat(uploaded, errors)
                .ifPresentOrElse(tally.columnErrors::add, () -> errors.forEach(tally.errors::add));
        if (rejectedRows != null) {
            rejectedRows.add(uploaded.record, errors);
        }
    }

    private void end() throws IOException {
        if (rejectedRows != null) {
            rejectedRows.close();
        }
    }
}
