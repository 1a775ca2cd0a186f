package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.ValidationEngine;
import dev.forecheck.validation.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a document into the engine's input, with the rules that every resource shares. */
final class Candidates<E extends StoredRecord, I extends RecordInput> {
    private final Resource<E, I> resource;
    private final ValidationEngine engine;
    private final Write write;

    Candidates(Resource<E, I> resource, ValidationEngine engine, Write write) {
        this.resource = resource;
        this.engine = engine;
        this.write = write;
    }

    static boolean isFrozen(Violation violation) {
        return violation.code().equals("immutable") && violation.pointer().isEmpty();
    }

    Candidate<I> of(Change<E> change) {
        if (!(change.document() instanceof ObjectNode given)) {
            return engine.bind(change.document(), resource.inputType()).numbered(change.number());
        }
        E stored = change.stored();
        List<Violation> errors = new ArrayList<>(change.known());
        ObjectNode document = Documents.cleaned(given, resource.fields());
        document.remove("warnings");
        ObjectNode before = stored == null ? null : Documents.cleaned(resource.document(stored), resource.fields());
        if (before != null) {
            keepKey(document, before, errors);
        }
        resource.prepare(document, stored, write);
        resource.lifeCycle().ifPresent(cycle -> checkStatus(cycle, document, before, errors));
        Candidate<I> candidate = bind(document).numbered(change.number());
        if (before != null) {
            I previous = bind(before).value().orElseThrow();
            if (isLocked(before) && !candidate.value().equals(Optional.of(previous))) {
                errors.add(Violation.error("immutable")
                        .variant("status")
                        .param("status", before.path(LifeCycle.STATUS).asText()));
            }
            candidate = candidate.replacing(previous);
        }
        for (Violation error : errors) {
            candidate = candidate.with(error);
        }
        return candidate;
    }

    private Candidate<I> bind(ObjectNode document) {
        return engine.bind(Documents.trimmed(document, resource.fields()), resource.inputType());
    }

    private boolean isLocked(ObjectNode stored) {
        return write.step() == null
                && resource.lifeCycle()
                        .filter(cycle -> !LifeCycle.among(cycle.editable(), stored))
                        .isPresent();
    }

    private void keepKey(ObjectNode document, ObjectNode stored, List<Violation> errors) {
        String name = resource.keyField().name();
        JsonNode given = document.get(name);
        if (given != null
                && !(given.isTextual()
                        && Keys.same(given.textValue(), stored.path(name).asText()))) {
            errors.add(Violation.error("immutable").at(name));
        }
        document.set(name, stored.get(name));
    }

    private void checkStatus(
            LifeCycle<?> cycle, ObjectNode document, @Nullable ObjectNode stored, List<Violation> errors) {
        if (!document.hasNonNull(LifeCycle.STATUS)) {
            document.put(
                    LifeCycle.STATUS,
                    stored == null
                            ? cycle.initial().get(0).name()
                            : stored.path(LifeCycle.STATUS).asText());
        }
        boolean readable = LifeCycle.among(
                Arrays.asList(cycle.initial().get(0).getDeclaringClass().getEnumConstants()), document);
        if (!readable || write.step() != null) {
            return;
        }
        if (stored == null && !write.history() && !LifeCycle.among(cycle.initial(), document)) {
            errors.add(Violation.error("invalid_transition")
                    .variant("initial")
                    .param("allowed", cycle.initial())
                    .at(LifeCycle.STATUS));
        } else if (stored != null
                && !Keys.same(
                        stored.path(LifeCycle.STATUS).asText(),
                        document.path(LifeCycle.STATUS).asText())) {
            errors.add(Violation.error("invalid_transition")
                    .variant("edit")
                    .param(
                            "steps",
                            cycle.steps().stream().map(LifeCycle.Step::name).toList())
                    .at(LifeCycle.STATUS));
        }
    }
}
