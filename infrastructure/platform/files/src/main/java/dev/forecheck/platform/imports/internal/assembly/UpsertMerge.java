package dev.forecheck.platform.imports.internal.assembly;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.internal.mapping.Documents;
import dev.forecheck.platform.storage.Lookalikes;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.tabular.NameOrder;
import dev.forecheck.tabular.Recipe;
import dev.forecheck.tabular.Row;
import dev.forecheck.validation.Keys;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Merges the values of an imported record into the stored record that an upsert updates. */
public final class UpsertMerge {
    private UpsertMerge() {}

    /**
     * Returns the stored record with the imported values applied. For columns that the file lacks, an imported line
     * keeps the values of the stored line with the same first field, such as the same product. The {@code default}
     * option for a column that the file lacks never overwrites a stored value.
     */
    public static <E extends StoredRecord> JsonNode merge(
            FileLayout layout, UploadedRecord uploaded, Resource<E, ?> resource, E stored) {
        ObjectNode storedJson = resource.document(stored);
        if (!uploaded.lineRows().isEmpty()
                || layout.hasNestedLines()
                || !layout.valueOptions().recipe().defaults().isEmpty()) {
            keepStoredValues(
                    storedJson, uploaded.document, uploaded.recordRow().orElseThrow()::lacks, layout.recordFields());
            resource.linesField()
                    .ifPresent(lines -> keepStoredLineValues(uploaded, lines, storedJson.path(lines.name())));
        }
        uploaded.recordRow().ifPresent(row -> keepStoredName(layout, uploaded, row, storedJson));
        return Documents.merged(storedJson, uploaded.document);
    }

    /**
     * Keeps the stored first and last name if the row has the same full name, since someone may have corrected the
     * split. With the option {@code nameOrder}, only a name in that order is the same, so that swapped names can be mended.
     */
    private static void keepStoredName(FileLayout layout, UploadedRecord uploaded, Row row, JsonNode storedJson) {
        String fullName = row.value(Recipe.FULL_NAME).json().textValue();
        if (fullName == null) {
            return;
        }
        String first = storedJson.path(Recipe.NAME_PARTS.get(0)).asText();
        String last = storedJson.path(Recipe.NAME_PARTS.get(1)).asText();
        Recipe recipe = layout.valueOptions().recipe();
        List<String> spellings = new ArrayList<>(List.of(last + ", " + first, last + "," + first));
        if (recipe.nameOrder() != NameOrder.FAMILY_FIRST) {
            spellings.add(first + " " + last);
        }
        if (Keys.trim(fullName).startsWith(recipe.splitName(fullName).get(1))) {
            spellings.addAll(List.of(last + " " + first, last + first));
        }
        if (spellings.stream().map(Lookalikes::singleSpaced).anyMatch(Lookalikes.singleSpaced(fullName)::equals)) {
            Recipe.NAME_PARTS.forEach(uploaded::discard);
        }
    }

    private static void keepStoredLineValues(UploadedRecord uploaded, Field lines, JsonNode storedJson) {
        String identityField = lines.lines().get(0).name();
        Map<String, Deque<JsonNode>> storedLines = storedJson
                .valueStream()
                .collect(Collectors.groupingBy(
                        line -> Keys.fold(line.path(identityField).asText()),
                        Collectors.toCollection(ArrayDeque::new)));
        List<Row> rows = uploaded.lineRows();
        JsonNode imported = uploaded.document.path(lines.name());
        for (int index = 0; index < imported.size(); index++) {
            Deque<JsonNode> candidates = storedLines.get(
                    Keys.fold(imported.path(index).path(identityField).asText()));
            JsonNode storedLine = candidates == null ? null : candidates.poll();
            if (storedLine != null && imported.get(index) instanceof ObjectNode line) {
                int lineIndex = index;
                Predicate<String> hasDefault = rows.isEmpty()
                        ? field -> uploaded.nestedDefaults.contains(Map.entry(lineIndex, field))
                        : rows.get(index)::lacks;
                keepStoredValues(storedLine, line, hasDefault, lines.lines());
                storedLine.forEachEntry(line::putIfAbsent);
            }
        }
    }

    private static void keepStoredValues(
            JsonNode storedJson, ObjectNode target, Predicate<String> hasDefault, List<Field> fields) {
        for (Field field : fields) {
            if (hasDefault.test(field.name()) && storedJson.hasNonNull(field.name())) {
                target.set(field.name(), storedJson.get(field.name()));
            }
        }
    }
}
