package dev.forecheck.platform.erasure.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.erasure.Personal;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.internal.mapping.Documents;
import dev.forecheck.platform.storage.Attribute;
import dev.forecheck.platform.storage.Folded;
import dev.forecheck.platform.storage.StoredRecord;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Knows the {@link Personal} fields of one resource, and erases them in each form that a record takes. */
final class PersonalFields {
    private static final String KEY = "{key}";

    private final Resource<?, ?> resource;
    private final List<Field> fields;

    /** Throws if the entity marks a field that cannot be erased. */
    PersonalFields(Resource<?, ?> resource) {
        this.resource = resource;
        this.fields =
                resource.fields().stream().filter(PersonalFields::isPersonal).toList();
        for (Field field : resource.fields()) {
            boolean hasPersonalLines = field.lines().stream().anyMatch(PersonalFields::isPersonal);
            if (hasPersonalLines
                    || (isPersonal(field) && (field.equals(resource.keyField()) || field.kind() == Field.Kind.LINES))) {
                throw mistake(field, "the key and lines cannot be erased");
            }
        }
        fields.forEach(field -> replacement(field, "key"));
    }

    List<String> names() {
        return fields.stream().map(Field::name).toList();
    }

    void eraseIn(StoredRecord record) {
        for (Field field : fields) {
            if (field.attribute().get(record) != null) {
                field.attribute().set(record, replacement(field, record.key()));
            }
        }
    }

    /** Erases the values in a record as the API shows it, and returns that document. */
    ObjectNode eraseInDocument(ObjectNode document, String key) {
        return erase(document, key, Field::name);
    }

    /**
     * Erases the values in a table row as the audit trigger wrote it, with the search text and the folded copies. The
     * row of a line has no folded key, and stays as it is.
     */
    ObjectNode eraseInRow(ObjectNode row, String key) {
        if (!row.has("folded_key")) {
            return row;
        }
        for (Attribute attribute : Attribute.of(resource.entityType())) {
            if (attribute.has(Folded.class) && row.has(attribute.column())) {
                row.putNull(attribute.column());
            }
        }
        return erase(row.putNull("search"), key, field -> field.attribute().column());
    }

    private ObjectNode erase(ObjectNode json, String key, Function<Field, String> memberName) {
        StoredRecord blank = Attribute.instantiate(resource.entityType());
        fields.forEach(field -> field.attribute().set(blank, replacement(field, key)));
        ObjectNode replacements = Documents.of(blank, fields);
        for (Field field : fields) {
            if (json.hasNonNull(memberName.apply(field))) {
                json.set(memberName.apply(field), replacements.get(field.name()));
            }
        }
        return json;
    }

    private @Nullable Object replacement(Field field, String key) {
        String text = field.attribute().annotation(Personal.class).replacement();
        if (text.isEmpty() && !field.required() && !field.attribute().type().isPrimitive()) {
            return null;
        }
        return field.parse((text.isEmpty() ? "Erased " + KEY : text).replace(KEY, key))
                .orElseThrow(() -> mistake(field, "it needs a replacement of its own type"));
    }

    private static boolean isPersonal(Field field) {
        return field.attribute().has(Personal.class);
    }

    private IllegalStateException mistake(Field field, String reason) {
        return new IllegalStateException(
                resource.entityType().getName() + "." + field.name() + " cannot be @Personal: " + reason + ".");
    }
}
