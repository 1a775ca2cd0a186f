package dev.forecheck.platform.imports.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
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
import dev.forecheck.platform.undo.internal.ImportLog;
import dev.forecheck.validation.Sightings;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Validates and stores all records of an import chunk by chunk inside one transaction, so that each chunk sees the
 * records of the chunks before it.
 */
final class ImportTransaction<E extends StoredRecord> {
    private static final Duration STATEMENT_TIMEOUT = Duration.ofMinutes(10);

    /**
     * Warnings with these codes, about a default that was used or a mismatched value, have their cause in a column of
     * the file. The import report therefore lists each once for that column instead of once for each row.
     */
    private static final Set<String> WARNINGS_BY_COLUMN = Set.of("defaulted", "mismatch");

    private final Writer writer;
    private final Resource<E, ?> resource;
    private final ImportRequest request;
    private final FileRecords records;
    private final ImportResponse response;
    private final ImportReport report;
    private final ChunkValidation<E> validation;
    private final NameResolution names;
    private final Sightings sightings;
    private final ImportLog log;
    private final BitSet rejected = new BitSet();
    private @Nullable RejectedRows rejectedRows;
    private List<UploadedRecord> chunk = List.of();
    /**
     * The database sequence that generates keys must skip these numbers, because the file uses them in its own keys.
     * Otherwise a key that is generated for an early record could collide with the key of a later one.
     */
    private long[] reservedKeyNumbers = {};

    private int processedRecords;
    private int processedChunks;

    ImportTransaction(
            Writer writer,
            Resource<E, ?> resource,
            ImportRequest request,
            FileRecords records,
            ImportReport report,
            ImportResponse response) {
        this.writer = writer;
        this.resource = resource;
        this.request = request;
        this.records = records;
        this.report = report;
        this.log = new ImportLog(resource.context());
        this.names = new NameResolution(records);
        this.sightings = records.newSightings();
        this.validation = new ChunkValidation<>(
                records.layout(), resource, changes -> writer.judge(resource, changes, request.write(), sightings));
        this.response = response;
    }

    Uni<Reply> run() {
        return resource.context()
                .transaction(work -> work.allow(STATEMENT_TIMEOUT)
                        .chain(() -> writer.transaction(
                                resource, locked -> prepare(work).chain(() -> processAllChunks(work))))
                        .eventually(() -> Workers.run(this::closeRejectedRows))
                        .chain(() -> Workers.call(report::reply))
                        .call(() -> report.stored().map(log::add).orElseGet(Uni.createFrom()::voidItem))
                        .invoke(() -> {
                            response.cancelIfDisconnected();
                            if (report.isRefused()) {
                                work.rollbackOnly();
                            }
                        }));
    }

    private Uni<Void> prepare(UnitOfWork work) {
        if (request.dryRun()) {
            work.rollbackOnly();
        }
        return log.begin(report.id).chain(() -> Workers.run(this::loadFirstChunk));
    }

    private Uni<Void> processAllChunks(UnitOfWork work) {
        return Multi.createBy()
                .repeating()
                .uni(() -> limitByStoredLines(work)
                        .chain(batch -> processChunk(work, batch))
                        .map(any -> !chunk.isEmpty()))
                .whilst(more -> more)
                .onItem()
                .ignoreAsUni()
                .invoke(() -> response.reportCheckingProgress(processedRecords, records.size()));
    }

    /**
     * Returns the leading records of the current chunk that can be processed together. An upsert loads the stored
     * records, which may have many lines even if the file is short, so it takes only as many records as fit in memory.
     */
    private Uni<List<UploadedRecord>> limitByStoredLines(UnitOfWork work) {
        if (!request.upsert()) {
            return Uni.createFrom().item(chunk);
        }
        return new LineCounts(resource.table())
                .fitting(
                        work,
                        chunk.stream()
                                .map(uploaded -> uploaded.foldedKey().orElse(""))
                                .toList(),
                        2 * FileRecords.MAX_CHUNK_ROWS)
                .map(count -> chunk.subList(0, count));
    }

    /**
     * Validates and stores one batch of records. While the database stores it, a worker thread adds its outcomes to the
     * report and assembles the next chunk. The table's planner statistics are refreshed each time the number of
     * processed chunks doubles.
     */
    private Uni<Void> processChunk(UnitOfWork work, List<UploadedRecord> batch) {
        response.reportCheckingProgress(processedRecords, records.size());

        List<UploadedRecord> readable = withoutFatalErrors(batch);
        return names.resolve(readable)
                .chain(() -> loadStored(work, readable))
                .chain(stored -> validateAndStore(batch, stored))
                .call(() -> !chunk.isEmpty() && Integer.bitCount(++processedChunks) == 1
                        ? resource.table().refreshStatistics(work)
                        : Uni.createFrom().voidItem());
    }

    private Uni<Void> validateAndStore(List<UploadedRecord> batch, Map<String, E> stored) {
        return Workers.call(() -> toChanges(batch, stored))
                .chain(changes -> validation.validate(
                        batch.stream()
                                .filter(uploaded -> uploaded.rejections().isEmpty())
                                .toList(),
                        changes))
                .chain(outcomes -> Uni.combine()
                        .all()
                        .unis(
                                writer.store(resource, outcomes, request.write(), reservedKeyNumbers),
                                Workers.run(() -> reportAndLoadNextChunk(batch, outcomes, stored)))
                        .collectFailures()
                        .discardItems());
    }

    private Uni<Map<String, E>> loadStored(UnitOfWork work, List<UploadedRecord> batch) {
        return request.upsert()
                ? resource.table()
                        .loadLocked(
                                work,
                                batch.stream()
                                        .flatMap(uploaded -> uploaded.foldedKey().stream())
                                        .toList())
                : Uni.createFrom().item(Map.of());
    }

    /**
     * Builds the insert or update to validate for each record of a batch. In an upsert, the record is first merged with
     * the stored one. A record that is rejected, before or during this step, is left out.
     */
    private List<Change<E>> toChanges(List<UploadedRecord> batch, Map<String, E> stored) {
        List<Change<E>> changes = new ArrayList<>(batch.size());
        for (UploadedRecord uploaded : withoutFatalErrors(batch)) {
            E old = stored.isEmpty()
                    ? null
                    : uploaded.foldedKey().map(stored::get).orElse(null);
            JsonNode document =
                    old == null ? uploaded.document : UpsertMerge.merge(records.layout(), uploaded, resource, old);
            records.accounting().checkIgnoredColumns(uploaded, document, old == null);
            if (uploaded.rejections().isEmpty()) {
                changes.add(new Change<>(document, old, uploaded.rowNumber(), uploaded.fieldErrors));
            }
        }
        return changes;
    }

    private static List<UploadedRecord> withoutFatalErrors(List<UploadedRecord> batch) {
        return batch.stream().filter(uploaded -> uploaded.fatalErrors.isEmpty()).toList();
    }

    private void loadFirstChunk() throws IOException {
        reservedKeyNumbers = resource.keySequence()
                .map(sequence -> sequence.numbers(records.keys()).toArray())
                .orElse(reservedKeyNumbers);
        if (request.responseType() == ImportRequest.ResponseType.REJECTED_ROWS) {
            rejectedRows = new RejectedRows(records, response.useRejectedRowsFile(), request.language());
        }
        chunk = records.chunk(0);
    }

    private void reportAndLoadNextChunk(List<UploadedRecord> batch, List<Outcome<E>> outcomes, Map<String, E> stored)
            throws IOException {
        Iterator<Outcome<E>> remainingOutcomes = outcomes.iterator();
        for (UploadedRecord uploaded : batch) {
            if (!uploaded.rejections().isEmpty()) {
                reject(uploaded, uploaded.rejections());
                continue;
            }
            Outcome<E> outcome = remainingOutcomes.next();
            uploaded.columnWarnings.forEach(report.columnWarnings::add);
            for (Violation warning : outcome.report().warnings()) {
                if (WARNINGS_BY_COLUMN.contains(warning.code())) {
                    report.columnWarnings.add(uploaded.locate(warning));
                } else {
                    report.warnings.add(uploaded.locate(warning));
                }
            }
            if (outcome.kind() == Outcome.Kind.REJECTED) {
                reject(
                        uploaded,
                        outcome.report().errors().stream()
                                .map(error -> uploaded.locate(
                                        records.explainRejectedReference(uploaded.index, error, rejected)))
                                .toList());
            } else {
                report.count(outcome.kind());
            }
            if (outcome.kind() == Outcome.Kind.UPDATED) {
                E old = uploaded.foldedKey().map(stored::get).orElseThrow();
                report.changes.add(old.key(), resource.document(old), resource.document(outcome.record()));
            }
        }
        processedRecords += batch.size();
        chunk = batch.size() < chunk.size()
                ? List.copyOf(chunk.subList(batch.size(), chunk.size()))
                : records.chunk(processedRecords);
    }

    private void reject(UploadedRecord uploaded, List<ImportFinding> errors) throws IOException {
        rejected.set(uploaded.index);
        report.count(Outcome.Kind.REJECTED);
        records.identicalRowError(uploaded, errors)
                .ifPresentOrElse(report.columnErrors::add, () -> errors.forEach(report.errors::add));
        if (rejectedRows != null) {
            rejectedRows.add(uploaded.index, errors);
        }
    }

    private void closeRejectedRows() throws IOException {
        if (rejectedRows != null) {
            rejectedRows.close();
        }
    }
}
