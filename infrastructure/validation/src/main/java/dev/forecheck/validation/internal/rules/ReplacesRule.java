package dev.forecheck.validation.internal.rules;

import dev.forecheck.validation.Key;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.internal.model.NoLookup;
import dev.forecheck.validation.internal.model.Property;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Describes the {@link Replaces} rule of a class or method: the properties or parameters that form the key of the
 * stored record, and the lookup or entity query that loads that record.
 */
public record ReplacesRule(List<Property> parts, LookupTarget target) {

    /**
     * Reads the {@code @Replaces} annotations of a class or a method, and returns null if it has none.
     *
     * @param owner the class, or null for a method
     */
    public static @Nullable ReplacesRule of(
            @Nullable Class<?> owner, List<Property> properties, TargetResolver targets) {
        List<Property> parts = properties.stream()
                .filter(property -> annotation(property).isPresent())
                .toList();
        if (parts.isEmpty()) {
            return null;
        }
        Property first = parts.get(0);
        AnnotationSite site = new AnnotationSite(owner, first.name(), first.type(), targets);
        Replaces rule = annotation(first).orElseThrow();
        if (parts.size() == 1) {
            return new ReplacesRule(
                    parts, site.target(RuleAnnotation.of(rule), first.type().getRawClass()));
        }
        List<String> fields = new ArrayList<>();
        for (Property part : parts) {
            Replaces other = annotation(part).orElseThrow();
            if (other.value() != NoLookup.class || other.entity() != rule.entity()) {
                return new ReplacesRule(
                        parts,
                        new LookupTarget.Invalid(
                                "only one record can be replaced; leave one @Replaces, or let all name one entity"));
            }
            fields.add(other.field().isEmpty() ? part.name() : other.field());
        }
        return new ReplacesRule(
                parts, site.target(RuleAnnotation.of(rule, fields), first.type().getRawClass()));
    }

    /** Returns the key of the record that this object or call replaces, or null if a part of the key is missing. */
    public @Nullable Object keyIn(Object owner) {
        Object[] values = parts.stream().map(part -> part.read(owner)).toArray();
        return Arrays.asList(values).contains(null) ? null : values.length == 1 ? values[0] : Key.of(values);
    }

    /**
     * Returns whether the key of a record to replace may be sent to a query. Text that no database can store, such as
     * text with a NUL, may not, and is reported as a {@code format} error instead.
     */
    public static boolean canBeLoaded(Object key) {
        return !(key instanceof String text) || Keys.storable(text);
    }

    private static Optional<Replaces> annotation(Property property) {
        return property.accessor().annotations().stream()
                .filter(Replaces.class::isInstance)
                .map(Replaces.class::cast)
                .findFirst();
    }
}
