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
 * identify. It runs one SQL statement for each {@link NameMatch}, and a second one to suggest names for unknown ones. A
 * name that matches no record or several is an error.
 */
public final class NameResolution {
    /**
     * When a file refers to records by name, only this many of the names that match no record get suggestions of
     * similar ones, since each suggestion needs a search of the whole table.
     */
    private static final int MAX_NAMES_WITH_SUGGESTIONS = 50;

    private final FileRecords records;
    private int suggestionsLeft = MAX_NAMES_WITH_SUGGESTIONS;

    /**
     * Holds one reference that the file gives by name, with the JSON object that contains it and its path in the
     * record.
     */
    private record NamedReference(UploadedRecord uploaded, ObjectNode owner, String text, List<Object> path) {
        void refuse(Violation error) {
            uploaded.fieldErrors.add(error.param("value", text).at(path.toArray()));
        }
    }

    public NameResolution(FileRecords records) {
        this.records = records;
    }

    public Uni<Void> resolve(List<UploadedRecord> chunk) {
        Uni<Void> all = Uni.createFrom().voidItem();
        for (NameMatch match : chunk.isEmpty()
                ? List.<NameMatch>of()
                : records.layout().valueOptions().matches()) {
            all = all.chain(() -> Workers.call(() -> chunk.stream()
                            .flatMap(uploaded -> referencesIn(records.layout(), match, uploaded))
                            .toList()))
                    .chain(references -> resolve(match, references));
        }
        return all;
    }

    private Uni<Void> resolve(NameMatch match, List<NamedReference> references) {
        return Workers.call(() -> references.stream()
                        .flatMap(reference -> match.spellings(reference.text()).stream())
                        .toList())
                .chain(match::storedKeys)
                .chain(stored -> Workers.call(() -> references.stream()
                        .filter(reference -> !replaceWithKey(match, reference, stored))
                        .toList()))
                .chain(unknown -> reportUnknown(match, unknown));
    }

    private Uni<Void> reportUnknown(NameMatch match, List<NamedReference> unknown) {
        List<String> names = unknown.stream()
                .map(reference -> match.spellings(reference.text()).get(0))
                .distinct()
                .limit(suggestionsLeft)
                .toList();
        suggestionsLeft -= names.size();
        Uni<Map<String, List<String>>> nearest =
                names.isEmpty() ? Uni.createFrom().item(Map.of()) : match.nearestStoredNames(names);
        return nearest.chain(suggestions ->
                Workers.run(() -> unknown.forEach(reference -> reference.refuse(Violation.error("not_found")
                        .variant("by." + match.matchBy())
                        .suggesting(suggestions.getOrDefault(
                                match.spellings(reference.text()).get(0), List.of()))))));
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

    /**
     * Replaces a name with the key of the one record that has it, or else with null. Returns false if no record has the
     * name.
     */
    private boolean replaceWithKey(NameMatch match, NamedReference reference, Map<String, List<String>> stored) {
        Map<String, String> keys = new LinkedHashMap<>();
        Stream.concat(
                        match.spellings(reference.text()).stream()
                                .flatMap(name -> stored.getOrDefault(Keys.fold(name), List.of()).stream()),
                        records.keysWithName(match, reference.text()))
                .forEach(key -> keys.putIfAbsent(Keys.fold(key), key));
        List<String> found = List.copyOf(keys.values());
        reference.owner().put(match.field().name(), found.size() == 1 ? found.get(0) : null);
        if (found.size() > 1) {
            reference.refuse(Violation.error("ambiguous").variant("match").param("keys", found));
        }
        return !found.isEmpty();
    }
}
