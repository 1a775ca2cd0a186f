package dev.forecheck.platform.imports.internal.options;

import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.KeysByName;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Keys;
import io.smallrye.mutiny.Uni;
import jakarta.validation.constraints.Email;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Describes a reference field that the file fills with the name or e-mail address of the referenced record instead of
 * its key, as an option such as {@code match=customer:name} requests.
 *
 * @param field the reference field of the imported resource
 * @param target the resource that the field refers to
 * @param matchBy either {@link #NAME} or {@link #EMAIL}
 * @param targetFields the target's fields whose values, joined by spaces, are compared with the file's text
 */
public record NameMatch(Field field, Resource<?, ?> target, String matchBy, List<Field> targetFields) {
    public static final String NAME = "name";
    public static final String EMAIL = "email";

    /**
     * Creates a match by name or e-mail address, or returns nothing if the target resource has no such fields. A name
     * consists of all required text fields other than the key and references, such as a first and a last name.
     */
    public static Optional<NameMatch> of(Field field, Resource<?, ?> target, String matchBy) {
        List<Field> fields = target.fields().stream()
                .skip(1)
                .filter(candidate -> matchBy.equals(EMAIL)
                        ? candidate.annotation(Email.class).isPresent()
                        : candidate.required()
                                && candidate.kind() == Field.Kind.TEXT
                                && candidate.annotation(Exists.class).isEmpty())
                .toList();
        return fields.isEmpty() ? Optional.empty() : Optional.of(new NameMatch(field, target, matchBy, fields));
    }

    /**
     * Trims a name from the file. If the target's name has two parts, it also turns {@code Last, First} into
     * {@code First Last}.
     */
    public String normalizeName(String text) {
        int comma = targetFields.size() == 2 ? text.indexOf(',') : -1;
        return comma < 0
                ? Keys.trim(text)
                : Keys.trim(text.substring(comma + 1)) + " " + Keys.trim(text.substring(0, comma));
    }

    /**
     * Finds the keys of the stored records that have these names, and groups them by the name as {@link Keys#fold}
     * normalizes it.
     */
    public Uni<Map<String, List<String>>> storedKeys(Collection<String> names) {
        return KeysByName.find(
                target.context().work(),
                target.table(),
                target.keyField().attribute(),
                targetFields.stream().map(Field::attribute).toList(),
                names);
    }
}
