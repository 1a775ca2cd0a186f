package dev.forecheck.validation.internal.rules;

import com.fasterxml.jackson.databind.JavaType;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.internal.model.EntityMapping;
import dev.forecheck.validation.internal.model.NoLookup;
import org.jspecify.annotations.Nullable;

/**
 * The property or parameter on which a rule's annotation is declared.
 *
 * @param owner the class of the property, or null for a parameter
 */
public record AnnotationSite(@Nullable Class<?> owner, String name, JavaType type, TargetResolver targets) {

    /**
     * Returns the lookup or entity in which an {@link Exists}, {@link Unique} or {@link Replaces} on this property or
     * parameter looks its values up.
     */
    public LookupTarget target(RuleAnnotation rule, Class<?> valueType) {
        if (rule.lookup() == NoLookup.class) {
            return targets.target(new EntityMapping.EntityRule(rule, owner, name, valueType));
        }
        if (rule.entity() != void.class || !rule.field().isEmpty()) {
            return new LookupTarget.Invalid("name either a lookup class, or an entity and its field");
        }
        return rule.where().isEmpty() && !rule.ignoreCase()
                ? new LookupTarget.OfBean(rule.lookup())
                : new LookupTarget.Invalid(
                        "where and ignoreCase work only on an entity; let the lookup's load and normalize do this");
    }

    public static JavaType innermost(JavaType type) {
        JavaType inner = type;
        // Only a limited number of nested container types is unwrapped, because a class may be a list of itself, which
        // would make this loop endless.
        for (int depth = 0; depth < 8 && inner.getContentType() != null; depth++) {
            inner = inner.getContentType();
        }
        return inner;
    }
}
