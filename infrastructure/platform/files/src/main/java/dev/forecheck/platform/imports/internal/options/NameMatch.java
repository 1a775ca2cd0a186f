package dev.forecheck.platform.imports.internal.options;

import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.KeysByName;
import dev.forecheck.platform.storage.Lookalikes;
import dev.forecheck.tabular.Recipe;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Keys;
import io.smallrye.mutiny.Uni;
import jakarta.validation.constraints.Email;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Describes a reference field that the file fills with the name or e-mail address of the referenced record instead of
 * its key, as an option such as {@code match=customer:name} requests.
 *
 * @param field the reference field of the imported resource
 * @param target the resource that the field refers to
 * @param matchBy either {@link #NAME} or {@link #EMAIL}
 * @param targetFields the target's fields whose values, joined by spaces, are compared with the file's text
 * @param recipe the import's options, which say how a person's name is split
 */
public record NameMatch(Field field, Resource<?, ?> target, String matchBy, List<Field> targetFields, Recipe recipe) {
    public static final String NAME = "name";
    public static final String EMAIL = "email";

    /**
     * Describes how a reference is looked up by name or e-mail address, or returns nothing if the referenced resource
     * has no such fields. A name consists of all required text fields other than the key and references, such as a
     * first and a last name.
     */
    public static Optional<NameMatch> of(Field field, Resource<?, ?> target, String matchBy, Recipe recipe) {
        List<Field> fields = target.fields().stream()
                .skip(1)
                .filter(candidate -> matchBy.equals(EMAIL)
                        ? candidate.annotation(Email.class).isPresent()
                        : candidate.required()
                                && candidate.kind() == Field.Kind.TEXT
                                && candidate.annotation(Exists.class).isEmpty())
                .toList();
        return fields.isEmpty() ? Optional.empty() : Optional.of(new NameMatch(field, target, matchBy, fields, recipe));
    }

    /**
     * Returns the spellings under which the referenced resource may have stored a name from the file, beginning with
     * the likeliest. A person's name is stored as {@code First Last}, so it is tried as an import would split it, as it
     * is written, and turned around at its comma.
     */
    public List<String> spellings(String text) {
        String name = Lookalikes.singleSpaced(text);
        if (targetFields.size() != 2) {
            return List.of(name);
        }
        int comma = name.indexOf(',');
        String turned = comma < 0 ? name : name.substring(comma + 1) + " " + name.substring(0, comma);
        return Stream.of(String.join(" ", recipe.splitName(name)), name, turned)
                .map(Lookalikes::singleSpaced)
                .distinct()
                .toList();
    }

    /**
     * Finds, for each of the given names from the file, the names of stored records that are within a typo or two of
     * it, so that they can be suggested to the user.
     */
    public Uni<Map<String, List<String>>> nearestStoredNames(Collection<String> names) {
        return KeysByName.nearest(
                target.context().work(),
                target.table(),
                targetFields.stream().map(Field::attribute).toList(),
                names);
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
