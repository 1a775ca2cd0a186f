package dev.forecheck.platform.resource.internal.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.storage.Attribute;
import dev.forecheck.platform.storage.Keyed;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Loaded;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds entities of one class, or their lines, from inputs by copying the fields of the same name. */
public final class EntityBuilder<T> {
    private static final ObjectMapper MAPPER = JsonMapper.builder().build();

    private final Class<T> type;
    private final List<CopiedField> fields;

    /**
     * Holds what is needed to copy one field from an input to an entity. It is worked out once and not for each copy,
     * because every line of every order is copied.
     *
     * @param keyReference the field's reference, if the field holds the key of another record
     * @param lines the builder of each line, if the field holds lines
     */
    private record CopiedField(
            Field field,
            @Nullable Reference keyReference,
            @Nullable EntityBuilder<?> lines) {}

    /** Creates the builder for these fields. It needs the {@link Catalog} bean, to tell which references hold keys. */
    public EntityBuilder(Class<T> type, List<Field> fields) {
        this.type = type;
        this.fields = fields.stream()
                .map(field -> new CopiedField(
                        field,
                        Reference.of(field).filter(Reference::holdsKey).orElse(null),
                        field.attribute()
                                .lineType()
                                .map(line -> new EntityBuilder<>(line, field.lines()))
                                .orElse(null)))
                .toList();
    }

    /**
     * Builds a new entity or line from an input.
     *
     * @param former the stored record as a list of one, or its stored lines, or an empty list for a new record. It
     *     supplies the computed fields, and the spelling of unchanged references
     */
    public T build(Object input, List<?> former, Loaded loaded) {
        T entity = Attribute.instantiate(type);
        for (CopiedField copied : fields) {
            Field field = copied.field();
            Object value = Entities.valueIn(input, field);
            if (copied.lines() != null && value instanceof List<?> lines) {
                value = copied.lines().buildAll(lines, formerLines(field, former), loaded);
            } else if (value != null && field.kind() == Field.Kind.JSON) {
                JsonNode json = value instanceof JsonNode node ? node : MAPPER.valueToTree(value);
                value = json.isNull() ? null : json.toString();
            } else if (copied.keyReference() != null && value instanceof String key) {
                value = storedSpelling(field, key, former, copied.keyReference().found(loaded));
            } else if (field.computed() && entity instanceof StoredRecord) {
                value = field.attribute().get(former.isEmpty() ? entity : former.get(0));
            }
            field.attribute().set(entity, value);
        }
        return entity;
    }

    private List<@Nullable T> buildAll(List<?> inputs, List<?> former, Loaded loaded) {
        List<@Nullable T> built = new ArrayList<>(inputs.size());
        inputs.forEach(input -> built.add(input == null ? null : build(input, former, loaded)));
        return built;
    }

    private static List<?> formerLines(Field field, List<?> former) {
        return !former.isEmpty() && field.attribute().get(former.get(0)) instanceof List<?> lines ? lines : List.of();
    }

    /**
     * Returns the key in a reference field as the referenced record spells it, so that {@code c-1} is stored as
     * {@code C-1}. Validation does not load the referenced record if the field is unchanged, so the field then keeps
     * the spelling that it was stored with.
     */
    private static String storedSpelling(Field field, String key, List<?> former, Found<String, Object> found) {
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
