package dev.forecheck.validation.internal.model;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.internal.rules.EntityKey;
import dev.forecheck.validation.internal.rules.LookupRule;
import dev.forecheck.validation.internal.rules.RuleAnnotation;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches the properties of an input with those of a stored record by name. */
public final class PropertyMatcher {
    private PropertyMatcher() {}

    /**
     * Returns the record's property with this name, or null if it has none. For an association, {@code categoryId} also
     * names {@code category}, and {@code tagIds} names {@code tags}.
     */
    public static @Nullable Property findIn(Class<?> record, String name, Models models) {
        Model model = models.ofClass(record);
        Property same = model.property(name);
        if (same != null) {
            return same;
        }
        String one = name.replaceFirst("Ids?$", "");
        Stream<String> names = name.endsWith("Ids")
                ? Stream.of(one + "s", one + "es", one.replaceFirst("y$", "ies"), one)
                : Stream.of(one);
        return names.map(model::property)
                .filter(property -> property != null && models.entities().isEntity(property.innermostType()))
                .findFirst()
                .orElse(null);
    }

    /**
     * Returns the names of the record's properties that a patch of this input type reads in full, and not only for
     * their id.
     */
    public static Set<String> propertiesReadBy(Class<?> input, Class<?> record, Models models) {
        return models.ofClass(input).properties().stream()
                .filter(property -> !property.name().endsWith("Id") && models.isBound(input, property.name()))
                .flatMap(property -> Stream.ofNullable(findIn(record, property.name(), models)))
                .map(Property::name)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * Returns the key that loads the entity which this property names. It uses the field of the property's
     * {@link Exists}, or else the entity's id.
     */
    static EntityKey resolveEntityKey(Property property, Class<?> entity, Models models) {
        String field = property.rules().stream()
                .map(LookupRule::target)
                .flatMap(target ->
                        target instanceof EntityKey key && key.kind() == EntityKey.RuleKind.EXISTS && !key.isId()
                                ? Stream.of(key.fields().get(0).inputNames().get(0))
                                : Stream.empty())
                .findFirst()
                .orElse("");
        boolean ignoreCase = property.rules().stream()
                .anyMatch(rule -> !rule.unique() && rule.target() instanceof EntityKey key && key.ignoreCase());
        RuleAnnotation loading = new RuleAnnotation(
                EntityKey.RuleKind.REPLACES, NoLookup.class, entity, field, List.of(), "", ignoreCase);
        return (EntityKey) models.entities()
                .target(new EntityMapping.EntityRule(loading, null, property.name(), property.innermostType()));
    }
}
