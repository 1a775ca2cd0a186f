package dev.forecheck.validation.internal.model;

import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.MatrixParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestCookie;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestMatrix;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Finds the name under which a client sends a parameter. */
public final class ParameterNames {
    private static final Set<Class<?>> PARAMETER_ANNOTATIONS = Set.of(
            QueryParam.class,
            PathParam.class,
            HeaderParam.class,
            CookieParam.class,
            FormParam.class,
            MatrixParam.class,
            RestMatrix.class,
            RestQuery.class,
            RestPath.class,
            RestHeader.class,
            RestCookie.class,
            RestForm.class);

    /**
     * Spring's parameter annotations are recognised too, because Quarkus' support for Spring Web runs such methods on
     * Quarkus REST.
     */
    private static final Pattern SPRING_ANNOTATIONS = Pattern.compile(
            "org\\.springframework\\.web\\..*\\.(RequestParam|PathVariable|RequestHeader|CookieValue|MatrixVariable)");

    private ParameterNames() {}

    public static Optional<String> of(List<Annotation> annotations, String javaName) {
        for (Annotation annotation : annotations) {
            if (PARAMETER_ANNOTATIONS.contains(annotation.annotationType())
                    || SPRING_ANNOTATIONS
                            .matcher(annotation.annotationType().getName())
                            .matches()) {
                String given = value(annotation);
                String implied = annotation instanceof RestHeader && !javaName.isEmpty()
                        ? Character.toUpperCase(javaName.charAt(0))
                                + javaName.substring(1).replaceAll("([A-Z])", "-$1")
                        : javaName;
                return Optional.of(given.isEmpty() ? implied : given);
            }
        }
        return Optional.empty();
    }

    /**
     * Returns whether the server supplies this parameter, as it does with {@code @Context}, so that it is not client
     * input.
     */
    static boolean isInjected(PropertyAccessor parameter) {
        String type = parameter.type().getRawClass().getName();
        return parameter.annotations().stream().anyMatch(Context.class::isInstance)
                || Stream.of("jakarta.ws.", "io.vertx.", "org.jboss.resteasy.", "kotlin.coroutines.")
                        .anyMatch(type::startsWith);
    }

    static String value(Annotation annotation) {
        try {
            return (String) annotation.annotationType().getMethod("value").invoke(annotation);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
