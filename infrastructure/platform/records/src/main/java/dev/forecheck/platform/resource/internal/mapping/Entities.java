package dev.forecheck.platform.resource.internal.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.Attribute;
import dev.forecheck.platform.storage.Keyed;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Loaded;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds entities from inputs by copying the fields of the same name, and copies entities. */
public final class Entities {
    private static final ObjectMapper MAPPER = JsonMapper.builder().build();

    private Entities() {}

    /**
     * Builds a new entity, or one of its lines, from an input.
     *
     * @param former the stored record as a list of one, or its stored lines, or an empty list for a new record. It
     *     supplies the computed fields, and the spelling of unchanged references
     */
    public static <T> T from(Object input, Class<T> type, List<Field> fields, List<?> former, Loaded loaded) {
        T entity = Attribute.instantiate(type);
        for (Field field : fields) {
            Object value = valueIn(input, field);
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
            } else if (value instanceof String key && Reference.of(field).isPresent()) {
                value = storedSpelling(field, key, former, loaded);
            } else if (field.computed() && entity instanceof StoredRecord) {
                value = field.attribute().get(former.isEmpty() ? entity : former.get(0));
            }
            field.attribute().set(entity, value);
        }
        return entity;
    }

    /**
     * Returns a shallow copy of a record. The copy has its own list of lines, but shares the line objects with the
     * original.
     */
    public static StoredRecord copy(StoredRecord record) {
        StoredRecord copy = Attribute.instantiate(record.getClass());
        Attribute.of(record.getClass())
                .forEach(attribute -> attribute.set(
                        copy,
                        attribute.get(record) instanceof List<?> lines
                                ? new ArrayList<Object>(lines)
                                : attribute.get(record)));
        return copy;
    }

    /**
     * Returns a reference as the record that it names spells its key, so that {@code c-1} is stored as {@code C-1}.
     * Validation does not load the target of an unchanged reference, so that keeps its former spelling.
     */
    private static String storedSpelling(Field field, String key, List<?> former, Loaded loaded) {
        Found<String, Object> found = Reference.of(field).orElseThrow().found(loaded);
        if (found.isLoaded(key)) {
            return found.get(key) instanceof Keyed target ? target.key() : key;
        }
        return former.stream()
                .map(old -> (String) field.attribute().get(old))
                .filter(kept -> Keys.same(kept, key))
                .findFirst()
                .orElse(key);
    }

    /** Returns the value that an input has for a field, which is null for a computed field. */
    public static @Nullable Object valueIn(Object input, Field field) {
        try {
            return field.component() == null ? null : field.component().invoke(input);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the resource that the record belongs to. */
    @SuppressWarnings("unchecked")
    public static Resource<StoredRecord, ?> resourceOf(StoredRecord record, Catalog catalog) {
        return catalog.of((Class<StoredRecord>) record.getClass());
    }
}
