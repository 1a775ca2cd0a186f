package dev.forecheck.validation.internal.model;

import com.fasterxml.jackson.databind.JavaType;
import dev.forecheck.validation.internal.rules.AnnotationSite;
import dev.forecheck.validation.internal.rules.LookupRule;
import java.util.List;
import org.jboss.resteasy.reactive.PartType;
import org.jspecify.annotations.Nullable;

/**
 * A field, getter or method parameter of a {@link Model}.
 *
 * @param nodeName the property's name in Hibernate Validator's paths
 * @param wireName the JSON name or parameter name; null for a request body or a bean of parameters
 * @param implicit whether the property is validated even without {@code @Valid}, as a body is
 */
public record Property(
        String name,
        String nodeName,
        @Nullable String wireName,
        boolean parameter,
        int ordinal,
        PropertyAccessor accessor,
        boolean exempt,
        boolean implicit,
        DeclaredRules declared) {

    public JavaType type() {
        return accessor.type();
    }

    public @Nullable Object read(Object owner) {
        return accessor.reader().apply(owner);
    }

    public boolean cascaded() {
        return implicit || declared.cascadeDepth() >= 0;
    }

    /** Returns whether this property is a part of a multipart form that holds a JSON document. */
    public boolean isJsonPart() {
        return parameter
                && accessor.annotations().stream()
                        .anyMatch(annotation -> annotation instanceof PartType part
                                && part.value().contains("json"));
    }

    public List<LookupRule> rules() {
        return declared.rules();
    }

    /** Returns the property's element type inside any lists, maps, arrays and optionals. */
    public Class<?> innermostType() {
        return AnnotationSite.innermost(type()).getRawClass();
    }
}
