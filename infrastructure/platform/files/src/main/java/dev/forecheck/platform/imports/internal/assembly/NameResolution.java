package dev.forecheck.platform.imports.internal.assembly;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.imports.internal.options.NameMatch;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Uni;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Replaces the names and e-mail addresses in a chunk's reference fields with the keys of the records that they
 * identify. It runs one SQL statement for each {@link NameMatch}, and reports a name that matches no record or several
 * as an error.
 */
public final class NameResolution {
    /**
     * Holds one reference that the file gives by name, with the JSON object that contains it and its path in the
     * record.
     */
    private record NamedReference(UploadedRecord uploaded, ObjectNode owner, String text, List<Object> path) {}

    private NameResolution() {}

    public static Uni<Void> resolve(FileRecords records, List<UploadedRecord> chunk) {
        Uni<Void> all = Uni.createFrom().voidItem();
        for (NameMatch match : chunk.isEmpty()
                ? List.<NameMatch>of()
                : records.layout().valueOptions().matches()) {
            all = all.chain(() -> Workers.call(() -> chunk.stream()
                            .flatMap(uploaded -> referencesIn(records.layout(), match, uploaded))
                            .toList()))
                    .chain(references -> match.storedKeys(references.stream()
                                    .map(NamedReference::text)
                                    .map(match::normalizeName)
                                    .toList())
                            .chain(stored -> Workers.run(() -> references.forEach(
                                    reference -> replaceWithKey(records, match, reference, stored)))));
        }
        return all;
    }

    private static Stream<NamedReference> referencesIn(FileLayout layout, NameMatch match, UploadedRecord uploaded) {
        String field = match.field().name();
        if (layout.resource().fields().contains(match.field())) {
            return Stream.ofNullable(uploaded.document.path(field).textValue())
                    .map(text -> new NamedReference(uploaded, uploaded.document, text, List.of(field)));
        }
        String name = layout.resource().linesField().orElseThrow().name();
        JsonNode lines = uploaded.document.path(name);
        return IntStream.range(0, lines.size())
                .filter(index -> lines.path(index).path(field).isTextual())
                .mapToObj(index -> new NamedReference(
                        uploaded,
                        (ObjectNode) lines.get(index),
                        lines.get(index).get(field).textValue(),
                        List.of(name, index, field)));
    }

    private static void replaceWithKey(
            FileRecords records, NameMatch match, NamedReference reference, Map<String, List<String>> stored) {
        Map<String, String> keys = new LinkedHashMap<>();
        Stream.concat(
                        stored.getOrDefault(Keys.fold(match.normalizeName(reference.text())), List.of()).stream(),
                        records.keysWithName(match, reference.text()))
                .forEach(key -> keys.putIfAbsent(Keys.fold(key), key));
        List<String> found = List.copyOf(keys.values());
        reference.owner().put(match.field().name(), found.size() == 1 ? found.get(0) : null);
        if (found.size() != 1) {
            Violation error = found.isEmpty()
                    ? Violation.error("not_found").variant("by." + match.matchBy())
                    : Violation.error("ambiguous").variant("match").param("keys", found);
            reference
                    .uploaded()
                    .fieldErrors
                    .add(error.param("value", reference.text())
                            .at(reference.path().toArray()));
        }
    }
}
