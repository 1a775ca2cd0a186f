package dev.forecheck.validation.internal.model;

import com.fasterxml.jackson.databind.JavaType;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Unique;
import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where annotations stand.
 *
 * @param owner null for a parameter
 */
record Site(@Nullable Class<?> owner, String name, JavaType type, EntityMapping entities) {

    /** What an {@link Exists}, {@link Unique} or {@link Replaces} here asks. */
    LookupTarget target(
            Annotation annotation,
            Class<?> lookup,
            Class<?> entity,
            String field,
            List<String> scope,
            Class<?> valueType) {
        if (lookup == NoLookup.class) {
            return entities.target(
                    new EntityMapping.Rule(annotation.annotationType(), entity, field, scope, owner, name, valueType));
        }
        return entity == void.class && field.isEmpty()
                ? new LookupTarget.OfBean(lookup)
                : new LookupTarget.Mistaken("name either a lookup class, or an entity and its field");
    }

    static JavaType innermost(JavaType type) {
        JavaType inner = type;
        // A class may be a list of itself.
        for (int depth = 0; depth < 8 && inner.getContentType() != null; depth++) {
            inner = inner.getContentType();
        }
        return inner;
    }
}
