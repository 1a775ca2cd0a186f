package dev.forecheck.platform.resource;

import dev.forecheck.platform.database.Failures;
import dev.forecheck.platform.database.SharedCalls;
import dev.forecheck.platform.database.UnitOfWork;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.storage.Attribute;
import dev.forecheck.platform.storage.KeySequence;
import dev.forecheck.platform.storage.Revision;
import dev.forecheck.platform.storage.Statement;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Stores and audits one resource's records, once {@link Writer} has judged them. */
final class Storing<E extends StoredRecord> {
    private final Resource<E, ?> resource;
    private final Writes<E> writes;
    private final SharedCalls<Outcome<E>, Boolean> inserts = new SharedCalls<>(this::insertTogether);

    Storing(Resource<E, ?> resource, Writes<E> writes) {
        this.resource = resource;
        this.writes = writes;
    }

    Uni<Void> store(List<Outcome<E>> outcomes, Write write) {
        List<Outcome<E>> created = ofKind(outcomes, Outcome.Kind.CREATED);
        LifeCycle.Step<?> step = write.step();
        return generateKeys(created)
                .chain(() -> Workers.callIfMany(outcomes.size(), () -> {
                    // Updates first: they may free credit that the inserts were judged to have.
                    List<Statement> statements = new ArrayList<>(writes.update(
                            revisions(ofKind(outcomes, Outcome.Kind.UPDATED)),
                            step == null ? "update" : step.name(),
                            write.history()));
                    statements.addAll(writes.insert(revisions(created), write.history()));
                    return statements;
                }))
                .chain(this::run)
                .chain(() -> created.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : resource.afterInsertOrDelete(
                                created.stream().map(Outcome::record).toList(), false, write));
    }

    /**
     * Outside a transaction, concurrent inserts share a statement and its commit. If PostgreSQL refuses that statement,
     * each is tried alone, so that no request fails or waits for another's fault.
     */
    Uni<Void> storeOne(Outcome<E> outcome, Write write) {
        if (write.history() || resource.context().inTransaction()) {
            return store(List.of(outcome), write);
        }
        return inserts.ask(outcome).chain(stored -> stored ? Uni.createFrom().voidItem() : insertAlone(outcome));
    }

    Uni<Void> recompute(List<E> records, Consumer<E> change, Write write) {
        List<Revision<E>> revisions = new ArrayList<>();
        for (E record : records) {
            String before = resource.json(record);
            change.accept(record);
            String after = resource.json(record);
            if (!after.equals(before)) {
                revisions.add(new Revision<>(record, write.caller().name(), before, after));
            }
        }
        return run(writes.update(revisions, "update", write.history()));
    }

    Uni<Void> delete(E stored, Write write) {
        Revision<E> revision = new Revision<>(stored, write.caller().name(), resource.json(stored), null);
        return run(writes.delete(List.of(revision), write.history()))
                .chain(() -> resource.context().work().execute("set constraints all immediate"))
                .chain(() -> resource.afterInsertOrDelete(List.of(stored), true, write));
    }

    /** Answers false if nothing was stored and each should try alone. */
    private Uni<Boolean> insertTogether(List<Outcome<E>> outcomes) {
        return generateKeys(outcomes)
                .chain(() -> outcomes.size() == 1
                        ? insertAlone(outcomes.get(0)).replaceWith(true)
                        : run(writes.insertWithoutWaiting(revisions(outcomes)))
                                .replaceWith(true)
                                .onFailure(Failures::storedNothing)
                                .recoverWithItem(false));
    }

    private Uni<Void> insertAlone(Outcome<E> outcome) {
        return run(writes.insert(revisions(List.of(outcome)), false));
    }

    private Uni<Void> generateKeys(List<Outcome<E>> created) {
        if (resource.keySequence().isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        Attribute key = resource.keyField().attribute();
        List<E> keyless = new ArrayList<>();
        List<String> supplied = new ArrayList<>();
        for (Outcome<E> outcome : created) {
            if (key.get(outcome.record()) instanceof String given) {
                supplied.add(given);
            } else {
                keyless.add(outcome.record());
            }
        }
        KeySequence sequence = resource.keySequence().get();
        UnitOfWork work = resource.context().work();
        return sequence.skipPast(work, sequence.highest(supplied.stream()))
                .chain(() -> sequence.next(work, keyless.size()))
                .invoke(keys -> IntStream.range(0, keys.size()).forEach(i -> key.set(keyless.get(i), keys.get(i))))
                .replaceWithVoid();
    }

    private List<Revision<E>> revisions(List<Outcome<E>> outcomes) {
        List<Revision<E>> revisions = new ArrayList<>(outcomes.size());
        for (Outcome<E> outcome : outcomes) {
            if (outcome.after == null) {
                // A new record's JSON had to wait for its key.
                outcome.after = resource.json(outcome.record());
            }
            revisions.add(new Revision<>(outcome.record(), outcome.user, outcome.before, outcome.after));
        }
        return revisions;
    }

    private Uni<Void> run(List<Statement> statements) {
        return Statement.runAll(resource.context().work(), statements);
    }

    private List<Outcome<E>> ofKind(List<Outcome<E>> outcomes, Outcome.Kind kind) {
        return outcomes.stream().filter(outcome -> outcome.kind() == kind).toList();
    }
}
