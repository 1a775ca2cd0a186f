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

/** A reference that the file gives by the target's name or e-mail address. */
public record NameMatch(Field field, Resource<?, ?> target, String matchBy, List<Field> targetFields) {
    public static final String NAME = "name";
    public static final String EMAIL = "email";

    /** Empty if the target has no such thing. A name is all its required texts, such as a first and a last name. */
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

    /** A name of two parts may also be written {@code Last, First}. */
    public String normalizeName(String text) {
        int comma = targetFields.size() == 2 ? text.indexOf(',') : -1;
        return comma < 0
                ? Keys.trim(text)
                : Keys.trim(text.substring(comma + 1)) + " " + Keys.trim(text.substring(0, comma));
    }

    public Uni<Map<String, List<String>>> storedKeys(Collection<String> names) {
        return KeysByName.find(
                target.context().work(),
                target.table(),
                target.keyField().attribute(),
                targetFields.stream().map(Field::attribute).toList(),
                names);
    }
}
