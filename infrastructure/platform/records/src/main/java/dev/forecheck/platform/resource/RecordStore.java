package dev.forecheck.platform.resource;

import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.storage.Revision;
import dev.forecheck.platform.storage.Statement;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Stores and audits one resource's records, once {@link Writer} has judged them. */
final class RecordStore<E extends StoredRecord> {
    private final Resource<E, ?> resource;
    private final Writes<E> writes;

    RecordStore(Resource<E, ?> resource) {
        this.resource = resource;
        this.writes = new Writes<>(resource.table(), resource.name());
    }

    /** @param reserved numbers that no generated key may have */
    Uni<Void> store(List<Outcome<E>> outcomes, Write write, long... reserved) {
        List<Outcome<E>> created = ofKind(outcomes, Outcome.Kind.CREATED);
        List<Outcome<E>> updated = ofKind(outcomes, Outcome.Kind.UPDATED);
        return resource.generateKeys(created.stream().map(Outcome::record), reserved)
                .chain(() -> Workers.callIfMany(outcomes.size(), () -> {
                    // Updates first: they may free credit that the inserts were judged to have.
                    List<Statement> statements =
                            new ArrayList<>(writes.update(revisions(updated), write.action("update"), write.history()));
                    statements.addAll(writes.insert(revisions(created), write.history()));
                    return statements;
                }))
                .chain(this::run)
                .invoke(() -> updated.forEach(outcome -> ManagedRecord.refresh(resource.context(), outcome.record())))
                .chain(() -> created.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : resource.afterInsertOrDelete(
                                created.stream().map(Outcome::record).toList(), false, write));
    }

    /** @param patient whether it may wait for a lock. The records need their keys */
    Statement insert(List<Outcome<E>> outcomes, boolean patient) {
        return (patient ? writes.insert(revisions(outcomes), false) : writes.insertWithoutWaiting(revisions(outcomes)))
                .get(0);
    }

    Uni<Void> recompute(List<E> records, Consumer<E> change, Write write) {
        List<Revision<E>> revisions = new ArrayList<>();
        for (E record : records) {
            String before = resource.json(record);
            change.accept(record);
            revisions.add(new Revision<>(record, write.caller(), before, resource.json(record)));
        }
        revisions.removeIf(revision -> Objects.equals(revision.before(), revision.after()));
        return run(writes.update(revisions, "update", write.history()))
                .invoke(() -> records.forEach(record -> ManagedRecord.refresh(resource.context(), record)));
    }

    Uni<Void> delete(E stored, Write write) {
        Revision<E> revision = new Revision<>(stored, write.caller(), resource.json(stored), null);
        return run(writes.delete(List.of(revision), write.action("delete"), write.history()))
                .chain(() -> resource.context().work().execute("set constraints all immediate"))
                .chain(() -> resource.afterInsertOrDelete(List.of(stored), true, write))
                .invoke(() -> ManagedRecord.of(resource.context(), stored).ifPresent(ManagedRecord::forget));
    }

    private List<Revision<E>> revisions(List<Outcome<E>> outcomes) {
        return outcomes.stream().map(Outcome::revision).toList();
    }

    private Uni<Void> run(List<Statement> statements) {
        return Statement.runAll(resource.context().work(), statements);
    }

    private List<Outcome<E>> ofKind(List<Outcome<E>> outcomes, Outcome.Kind kind) {
        return outcomes.stream().filter(outcome -> outcome.kind() == kind).toList();
    }
}
