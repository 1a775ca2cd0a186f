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

/** The properties or parameters under {@link Replaces}, and what loads the record that they name together. */
public record ReplacesRule(List<Property> parts, LookupTarget target) {

    /**
     * Reads the annotations of a class or a method. Null if there are none.
     *
     * @param owner null for a method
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

    /** The key that this object or call has, or null if a part of it is missing. */
    public @Nullable Object keyIn(Object owner) {
        Object[] values = parts.stream().map(part -> part.read(owner)).toArray();
        return Arrays.asList(values).contains(null) ? null : values.length == 1 ? values[0] : Key.of(values);
    }

    /** Text that no database can hold is refused as a {@code format} error, and must not reach a query. */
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
