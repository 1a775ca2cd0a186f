package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.database.Conflict;
import dev.forecheck.platform.database.UnitOfWork;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Report;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Insert, update, step and delete for any entity, each in the unit of work of the context that owns its type. A
 * rejected {@link Outcome} is an answer; other refusals fail with a {@link Problem}.
 */
@Singleton
public class Commands {
    private final Catalog catalog;
    private final Writer writer;
    private final Use use;

    private enum Use {
        /** By a context's own code. */
        OWN_CODE,
        /** For a caller whose role has been checked. */
        CHECKED,
        /** The same, and it is the only write of its transaction. */
        ROUTE
    }

    /**
     * @param ifMatch the ETags of which the stored record must have one, if any are given
     * @param ifNoneMatch those of which it must have none
     */
    public record Options(
            Write write,
            boolean dryRun,
            @Nullable String ifMatch,
            @Nullable String ifNoneMatch) {
        public Options(Write write, boolean dryRun, @Nullable String ifMatch) {
            this(write, dryRun, ifMatch, null);
        }

        private Options with(Write other) {
            return new Options(other, dryRun, ifMatch, ifNoneMatch);
        }
    }

    @Inject
    Commands(Catalog catalog, Writer writer) {
        this(catalog, writer, Use.OWN_CODE);
    }

    private Commands(Catalog catalog, Writer writer, Use use) {
        this.use = use;
        this.catalog = catalog;
        this.writer = writer;
    }

    Commands forCheckedCallers() {
        return new Commands(catalog, writer, Use.CHECKED);
    }

    Commands forRoutes() {
        return new Commands(catalog, writer, Use.ROUTE);
    }

    /** Without a lock to hold this needs no transaction: the write is one statement, and constraints guard it. */
    public <E extends StoredRecord> Uni<Outcome<E>> insert(Class<E> type, JsonNode document, Options options) {
        Resource<E, ?> resource = catalog.of(type);
        Supplier<Uni<Outcome<E>>> attempt = () -> write(resource, Change.of(document, null), options, false);
        return Uni.createFrom().deferred(() -> {
            authorize(resource, options);
            if (options.dryRun()) {
                return attempt.get();
            }
            SharedInserts<E> shared = writer.insertsOf(resource);
            if (shared.admits(options.write())) {
                return resource.context()
                        .retrying(() -> shared.insert(document, options.write(), null))
                        .invoke(outcome -> refuseIfClosed(outcome.report()));
            }
            return resource.context()
                    .retrying(
                            resource.lock().isEmpty()
                                    ? attempt
                                    : () -> writer.transaction(resource, work -> attempt.get()));
        });
    }

    public <E extends StoredRecord> Uni<Outcome<E>> replace(
            Class<E> type, String key, JsonNode document, Options options) {
        Resource<E, ?> resource = catalog.of(type);
        return locked(resource, key, options, stored -> write(resource, Change.of(document, stored), options, true));
    }

    /** The patch is merged into the locked record, so concurrent patches of different fields all count. */
    public <E extends StoredRecord> Uni<Outcome<E>> patch(Class<E> type, String key, JsonNode patch, Options options) {
        Resource<E, ?> resource = catalog.of(type);
        return locked(resource, key, options, stored -> patch(resource, stored, patch, options));
    }

    /** @param body an object with any of the fields that the step may set */
    public <E extends StoredRecord> Uni<Outcome<E>> step(
            Class<E> type, String key, String name, JsonNode body, Options options) {
        Resource<E, ?> resource = catalog.of(type);
        LifeCycle.Step<?> step = resource.lifeCycle().stream()
                .<LifeCycle.Step<?>>flatMap(cycle -> cycle.steps().stream())
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Problem(404, "not-found"));
        ObjectNode patch = step.patch(body);
        return locked(resource, key, options, stored -> {
            requireStatus(step.from(), resource.document(stored), name);
            return patch(resource, stored, patch, options.with(options.write().taking(step)));
        });
    }

    public <E extends StoredRecord> Uni<Void> delete(Class<E> type, String key, Options options) {
        return deleteWithWarnings(type, key, options).replaceWithVoid();
    }

    <E extends StoredRecord> Uni<List<Violation>> deleteWithWarnings(Class<E> type, String key, Options options) {
        Resource<E, ?> resource = catalog.of(type);
        return locked(resource, key, options, stored -> {
            resource.lifeCycle()
                    .filter(any -> !options.write().history())
                    .ifPresent(cycle -> requireStatus(cycle.deletable(), resource.document(stored), "delete"));
            Optional<ObjectNode> instead = resource.insteadOfDelete(stored);
            if (instead.isPresent()) {
                return patch(
                                resource,
                                stored,
                                instead.get(),
                                options.with(options.write().deleting()))
                        .invoke(outcome -> refuse(outcome.report().errors()))
                        .map(outcome -> outcome.report().warnings());
            }
            if (options.dryRun()) {
                resource.context().work().rollbackOnly();
            }
            return writer.storeOf(resource)
                    .delete(stored, options.write())
                    .onFailure(failure -> failure instanceof Conflict conflict && conflict.isForeignKey())
                    .transform(failure -> new Problem(409, "conflict")
                            .with(Violation.error("in_use").param("value", stored.key())))
                    .replaceWith(List.<Violation>of());
        });
    }

    /** Throws a 409 with these errors, if there are any. */
    public static void refuse(List<Violation> errors) {
        if (!errors.isEmpty()) {
            Problem conflict = new Problem(409, "conflict");
            errors.forEach(conflict::with);
            throw conflict;
        }
    }

    /** The record's status allows no edit: that is its state's fault, not the input's. */
    static void refuseIfClosed(Report<?> report) {
        refuse(report.errors().stream()
                .filter(error ->
                        error.code().equals("immutable") && error.pointer().isEmpty())
                .toList());
    }

    private void authorize(Resource<?, ?> resource, Options options) {
        if (use == Use.OWN_CODE) {
            resource.authorize(options.write());
        }
    }

    private <E extends StoredRecord> Uni<Outcome<E>> patch(
            Resource<E, ?> resource, E stored, JsonNode patch, Options options) {
        return write(resource, Change.of(Writer.patched(resource, stored, patch), stored), options, true);
    }

    /** @param locked whether it is inside {@link #locked}. Narrow locks add nothing to one that is held alone */
    private <E extends StoredRecord> Uni<Outcome<E>> write(
            Resource<E, ?> resource, Change<E> change, Options options, boolean locked) {
        return (locked && Locking.isNarrow(resource)
                        ? Locking.narrowly(resource, List.of(change))
                        : Uni.createFrom().voidItem())
                .chain(() -> writer.judge(resource, List.of(change), options.write(), null))
                .call(outcomes -> {
                    Report<?> report = outcomes.get(0).report();
                    refuseIfClosed(report);
                    return options.dryRun() || !report.valid()
                            ? Uni.createFrom().voidItem()
                            : writer.store(resource, outcomes, options.write());
                })
                .map(outcomes -> outcomes.get(0));
    }

    private <E extends StoredRecord, T> Uni<T> locked(
            Resource<E, ?> resource, String key, Options options, Function<E, Uni<T>> action) {
        return resource.context().retrying(() -> {
            authorize(resource, options);
            if (!Keys.storable(key)) {
                throw new Problem(404, "not-found");
            }
            Function<UnitOfWork, Uni<T>> onRecord =
                    work -> resource.table().loadLocked(work, List.of(key)).chain(found -> {
                        E stored = found.values().stream().findFirst().orElseThrow(() -> new Problem(404, "not-found"));
                        new Preconditions(options.ifMatch(), options.ifNoneMatch()).require(resource, stored);
                        return action.apply(stored);
                    });
            // The several writes of a caller's own transaction could take narrow locks in any order, and deadlock.
            return Locking.isNarrow(resource)
                            && (use == Use.ROUTE || !resource.context().inTransaction())
                    ? resource.context()
                            .transaction(work -> Locking.share(resource).chain(() -> onRecord.apply(work)))
                    : writer.transaction(resource, onRecord);
        });
    }

    private static void requireStatus(Set<? extends Enum<?>> allowed, ObjectNode stored, String step) {
        if (!LifeCycle.among(allowed, stored)) {
            refuse(List.of(Violation.error("invalid_transition")
                    .param("step", step)
                    .param("status", stored.path(LifeCycle.STATUS).asText())
                    .param("allowed", allowed.stream().map(Enum::name).sorted().toList())
                    .at(LifeCycle.STATUS)));
        }
    }
}
