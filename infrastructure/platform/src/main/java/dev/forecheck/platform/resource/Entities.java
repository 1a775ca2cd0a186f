package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.forecheck.platform.storage.Attribute;
import dev.forecheck.platform.storage.Keyed;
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

    /** A reference takes the spelling of the record that it names, or keeps its stored one if it is unchanged. */
    static <T> T from(Object input, Class<T> type, List<Field> fields, @Nullable Object stored, Loaded loaded) {
        T entity = Attribute.instantiate(type);
        for (Field field : fields) {
            Object value = field.valueIn(input);
            if (value instanceof List<?> lines) {
                List<@Nullable Object> copies = new ArrayList<>(lines.size());
                Class<?> lineType = field.attribute().lineType().orElseThrow();
                lines.forEach(
                        line -> copies.add(line == null ? null : from(line, lineType, field.lines(), null, loaded)));
                value = copies;
            } else if (value != null && field.kind() == Field.Kind.JSON) {
                JsonNode json = value instanceof JsonNode node ? node : MAPPER.valueToTree(value);
                value = json.isNull() ? null : json.toString();
            } else if (value instanceof String key && field.reference().isPresent()) {
                value = spelling(field, key, stored, loaded);
            }
            field.attribute().set(entity, value);
        }
        return entity;
    }

    @SuppressWarnings("unchecked")
    static Found<String, Object> found(Field reference, Loaded loaded) {
        return loaded.found(
                (Class<? extends Lookup<String, Object>>) reference.reference().orElseThrow());
    }

    private static String spelling(Field field, String key, @Nullable Object stored, Loaded loaded) {
        if (found(field, loaded).get(key) instanceof Keyed target) {
            return target.key();
        }
        return stored != null && field.attribute().get(stored) instanceof String kept && Keys.same(kept, key)
                ? kept
                : key;
    }
}
