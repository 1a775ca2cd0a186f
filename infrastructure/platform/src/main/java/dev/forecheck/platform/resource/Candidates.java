package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.ValidationEngine;
import dev.forecheck.validation.Violation;
import java.util.ArrayList;
import java.util.List;

/** Turns a document into the engine's input. */
record Candidates<E extends StoredRecord, I extends RecordInput>(
        Resource<E, I> resource, ValidationEngine engine, Write write) {

    Candidate<I> of(Change<E> change) {
        if (!(change.document() instanceof ObjectNode given)) {
            return engine.bind(change.document(), resource.inputType()).numbered(change.number());
        }
        E stored = change.stored();
        List<Violation> errors = new ArrayList<>(change.known());
        ObjectNode document = Documents.cleaned(given, resource.fields());
        if (stored != null) {
            String name = resource.keyField().name();
            JsonNode key = document.replace(
                    name, Documents.of(stored, List.of(resource.keyField())).get(name));
            if (key != null && !Keys.same(key.asText(), stored.key())) {
                errors.add(Violation.error("immutable").at(name));
            }
        }
        resource.fillIn(document, stored, write);
        Candidate<I> candidate = bind(document).numbered(change.number());
        for (Violation error : errors) {
            candidate = candidate.with(error);
        }
        return stored == null ? candidate : candidate.replacing(asInput(stored));
    }

    /** Rules see a stored record in the shape of the input that replaces it. */
    I asInput(E stored) {
        return unchanged(stored).value().orElseThrow();
    }

    Candidate<I> unchanged(E stored) {
        Candidate<I> candidate = bind(Documents.cleaned(resource.document(stored), resource.fields()));
        return candidate.replacing(candidate.value().orElseThrow());
    }

    private Candidate<I> bind(ObjectNode document) {
        return engine.bind(Documents.trimmed(document, resource.fields()), resource.inputType());
    }
}
