package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.forecheck.platform.storage.Attribute;
import dev.forecheck.platform.storage.Keyed;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Loaded;
import dev.forecheck.validation.Lookup;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies an input into a new entity, field by field of the same name. */
final class Entities {
    private static final ObjectMapper MAPPER = JsonMapper.builder().build();

    private Entities() {}

    /** @param former the stored record or its lines. They give the fields that no input has, and unchanged references */
    static <T> T from(Object input, Class<T> type, List<Field> fields, List<?> former, Loaded loaded) {
        T entity = Attribute.instantiate(type);
        for (Field field : fields) {
            Object value = field.valueIn(input);
            if (value instanceof List<?> lines) {
                Class<?> lineType = field.attribute().lineType().orElseThrow();
                List<?> formerLines = former.isEmpty() || !(field.attribute().get(former.get(0)) instanceof List<?> old)
                        ? List.of()
                        : old;
                List<@Nullable Object> copies = new ArrayList<>(lines.size());
                lines.forEach(line ->
                        copies.add(line == null ? null : from(line, lineType, field.lines(), formerLines, loaded)));
                value = copies;
            } else if (value != null && field.kind() == Field.Kind.JSON) {
                JsonNode json = value instanceof JsonNode node ? node : MAPPER.valueToTree(value);
                value = json.isNull() ? null : json.toString();
            } else if (value instanceof String key && field.reference().isPresent()) {
                value = spelling(field, key, former, loaded);
            } else if (field.computed() && entity instanceof StoredRecord) {
                value = field.attribute().get(former.isEmpty() ? entity : former.get(0));
            }
            field.attribute().set(entity, value);
        }
        return entity;
    }

    /** The lines themselves are shared. */
    static StoredRecord copy(StoredRecord record) {
        StoredRecord copy = Attribute.instantiate(record.getClass());
        Attribute.of(record.getClass())
                .forEach(attribute -> attribute.set(
                        copy,
                        attribute.get(record) instanceof List<?> lines
                                ? new ArrayList<Object>(lines)
                                : attribute.get(record)));
        return copy;
    }

    @SuppressWarnings("unchecked")
    static Found<String, Object> found(Field reference, Loaded loaded) {
        return loaded.found(
                (Class<? extends Lookup<String, Object>>) reference.reference().orElseThrow());
    }

    /** A reference takes the spelling of the record that it names. */
    private static String spelling(Field field, String key, List<?> former, Loaded loaded) {
        Found<String, Object> found = found(field, loaded);
        if (found.isLoaded(key)) {
            return found.get(key) instanceof Keyed target ? target.key() : key;
        }
        return former.stream()
                .map(old -> (String) field.attribute().get(old))
                .filter(kept -> Keys.same(kept, key))
                .findFirst()
                .orElse(key);
    }
}
