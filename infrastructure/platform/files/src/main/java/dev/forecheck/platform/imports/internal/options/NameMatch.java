package dev.forecheck.platform.imports.internal.options;

import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.KeysByName;
import dev.forecheck.platform.storage.Lookalikes;
import dev.forecheck.tabular.NameOrder;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Keys;
import io.smallrye.mutiny.Uni;
import jakarta.validation.constraints.Email;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes a reference field that the file fills with the name or e-mail address of the referenced record instead of
 * its key, as an option such as {@code match=customer:name} requests.
 *
 * @param field the reference field of the imported resource
 * @param target the resource that the field refers to
 * @param matchBy either {@link #NAME} or {@link #EMAIL}
 * @param targetFields the target's fields whose values, joined by spaces, are compared with the file's text
 * @param nameOrder the option of that name, or null if it is not set
 */
public record NameMatch(
        Field field,
        Resource<?, ?> target,
        String matchBy,
        List<Field> targetFields,
        @Nullable NameOrder nameOrder) {
    public static final String NAME = "name";
    public static final String EMAIL = "email";

    /** In a name without a space, the family name is taken to have at most this many characters. */
    private static final int MAX_FAMILY_NAME_CHARACTERS = 3;

    private static final Pattern EAST_ASIAN =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}ー々 ]+");

    /**
     * Creates a match by name or e-mail address, or returns nothing if the target resource has no such fields. A name
     * consists of all required text fields other than the key and references, such as a first and a last name.
     */
    public static Optional<NameMatch> of(
            Field field, Resource<?, ?> target, String matchBy, @Nullable NameOrder nameOrder) {
        List<Field> fields = target.fields().stream()
                .skip(1)
                .filter(candidate -> matchBy.equals(EMAIL)
                        ? candidate.annotation(Email.class).isPresent()
                        : candidate.required()
                                && candidate.kind() == Field.Kind.TEXT
                                && candidate.annotation(Exists.class).isEmpty())
                .toList();
        return fields.isEmpty()
                ? Optional.empty()
                : Optional.of(new NameMatch(field, target, matchBy, fields, nameOrder));
    }

    /** Tells whether a person's name begins with the family name, as the option or else the name's script says. */
    public static boolean isFamilyFirst(String name, @Nullable NameOrder nameOrder) {
        return nameOrder == null ? EAST_ASIAN.matcher(name).matches() : nameOrder == NameOrder.FAMILY_FIRST;
    }

    /**
     * Returns the ways in which the target may hold a name from the file, beginning with the likeliest. A person's name
     * is held as {@code First Last}, while a file may have {@code Last, First}, or the family name first and perhaps no
     * space.
     */
    public List<String> spellings(String text) {
        String name = Lookalikes.singleSpaced(text);
        int comma = name.indexOf(',');
        if (targetFields.size() != 2 || (comma < 0 && !isFamilyFirst(name, nameOrder))) {
            return List.of(name);
        }
        int separator = comma >= 0 ? comma : name.indexOf(' ');
        Stream<String> swapped = separator >= 0
                ? Stream.of(Keys.trim(name.substring(separator + 1)) + " " + Keys.trim(name.substring(0, separator)))
                : IntStream.rangeClosed(1, Math.min(MAX_FAMILY_NAME_CHARACTERS, name.length() - 1))
                        .mapToObj(length -> name.substring(length) + " " + name.substring(0, length));
        return Stream.concat(swapped, Stream.of(name)).toList();
    }

    /** Finds the stored names that are within a typo or two of each of these. */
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
