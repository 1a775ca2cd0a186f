package dev.forecheck.platform.imports.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.validation.Keys;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Sums up, field by field, what an upsert does to the stored records. It becomes the report's {@code changes}. */
public final class ChangeSummary {
    public static final int MAX_EXAMPLES = 5;

    /**
     * When an upsert changes a record's lines, the example in the report shows at most this many lines from before the
     * change, and as many from after it.
     */
    private static final int MAX_EXAMPLE_LINES = 5;

    /**
     * A change whose example has more characters than this, as that of a large JSON value can, is counted in the import
     * report but not shown.
     */
    private static final int MAX_EXAMPLE_LENGTH = 10_000;

    private final List<FieldChanges> fields;

    /** Counts the changes of one field, and keeps the first ones as examples. */
    private static final class FieldChanges {
        final Field field;
        final ArrayNode examples = JsonNodeFactory.instance.arrayNode();
        int changed;
        int cleared;
        int removedLines;

        FieldChanges(Field field) {
            this.field = field;
        }
    }

    ChangeSummary(List<Field> fields) {
        this.fields = fields.stream().map(FieldChanges::new).toList();
    }

    /** Adds the differences between a stored record and its new state, both as the API shows them. */
    public void add(String key, JsonNode before, JsonNode after) {
        for (FieldChanges changes : fields) {
            JsonNode old = before.path(changes.field.name());
            JsonNode now = after.path(changes.field.name());
            if (old.equals(now)) {
                continue;
            }
            changes.changed++;
            changes.cleared += now.isNull() || (now.isArray() && now.isEmpty()) ? 1 : 0;
            boolean isLines = changes.field.kind() == Field.Kind.LINES;
            if (isLines) {
                // An old and a new line count as the same line if their first field, such as the product, is equal, so
                // that an edited line is not counted as removed.
                String identity = changes.field.lines().get(0).name();
                changes.removedLines += unmatched(
                                old, now, line -> Keys.fold(line.path(identity).asText()))
                        .size();
            }
            if (changes.examples.size() < MAX_EXAMPLES) {
                ObjectNode example = JsonNodeFactory.instance.objectNode().put("key", key);
                example.set("before", isLines ? differingLines(old, now) : old);
                example.set("after", isLines ? differingLines(now, old) : now);
                if (example.toString().length() <= MAX_EXAMPLE_LENGTH) {
                    changes.examples.add(example);
                }
            }
        }
    }

    List<ObjectNode> toJson() {
        return fields.stream()
                .filter(changes -> changes.changed > 0)
                .map(changes -> {
                    ObjectNode json = JsonNodeFactory.instance
                            .objectNode()
                            .put("field", changes.field.name())
                            .put("changed", changes.changed)
                            .put("cleared", changes.cleared);
                    if (changes.field.kind() == Field.Kind.LINES) {
                        json.put("removed", changes.removedLines);
                    }
                    return json.<ObjectNode>set("examples", changes.examples);
                })
                .toList();
    }

    /**
     * Returns the lines of a record to show as an example of a change: the first ones that the other version of the
     * record lacks, or simply the first ones if only their order differs.
     */
    private static ArrayNode differingLines(JsonNode lines, JsonNode other) {
        List<JsonNode> differing = unmatched(lines, other, Function.identity());
        Stream<JsonNode> shown =
                differing.isEmpty() && lines.size() == other.size() ? lines.valueStream() : differing.stream();
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(shown.limit(MAX_EXAMPLE_LINES).toList());
    }

    /**
     * Returns the lines of one version of a record that have no counterpart in the other version. Two lines match if
     * {@code identity} gives the same value for both, and each line is matched at most once.
     */
    private static List<JsonNode> unmatched(JsonNode lines, JsonNode other, Function<JsonNode, ?> identity) {
        Map<Object, Integer> available = new HashMap<>();
        other.forEach(line -> available.merge(identity.apply(line), 1, Integer::sum));
        return lines.valueStream()
                .filter(line -> available.merge(identity.apply(line), -1, Integer::sum) < 0)
                .toList();
    }
}
