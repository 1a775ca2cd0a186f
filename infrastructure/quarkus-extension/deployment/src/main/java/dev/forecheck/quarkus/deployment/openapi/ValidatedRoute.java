package dev.forecheck.quarkus.deployment.openapi;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.forecheck.quarkus.deployment.ApplicationClasses;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.jspecify.annotations.Nullable;

/**
 * A validated endpoint at one of its paths.
 *
 * @param path the path below the application's own prefix, with any patterns removed from its variables
 */
record ValidatedRoute(String path, MethodDeclarations method) {
    private static final Pattern VARIABLE = Pattern.compile("\\{\\s*([\\w.-]+)(?:[^{}]|\\{[^{}]*})*}");

    static List<ValidatedRoute> of(ApplicationClasses classes) {
        List<ValidatedRoute> routes = new ArrayList<>();
        for (Class<?> type : classes.withAnnotation(jakarta.ws.rs.Path.class)) {
            ApplicationClasses.ifReadable(() -> collect(type, null, List.of(), classes, routes));
        }
        return routes;
    }

    /**
     * Finds this endpoint's operation in the OpenAPI document. All paths there have the same prefix, so the shortest
     * one that ends with this route's path is the match.
     */
    Optional<Operation> findOperation(OpenAPI api) {
        return api.getPaths().getPathItems().entrySet().stream()
                .filter(item -> normalizePath(item.getKey()).endsWith(path))
                .min(Comparator.comparing(item -> normalizePath(item.getKey()).length()))
                .flatMap(item -> item.getValue().getOperations().entrySet().stream()
                        .filter(operation -> method.httpMethod()
                                .equals(Optional.of(operation.getKey().name())))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    /**
     * Collects the validated endpoints of a resource class, and follows its sub-resource locators.
     *
     * @param locatorPath the path of the locator that returns this type; null for a root resource
     */
    private static void collect(
            Class<?> type,
            @Nullable String locatorPath,
            List<Class<?>> locatorChain,
            ApplicationClasses classes,
            List<ValidatedRoute> routes) {
        List<MethodDeclarations> methods = Arrays.stream(type.getMethods())
                .filter(method -> method.getDeclaringClass() != Object.class)
                .map(method -> MethodDeclarations.of(type, method))
                .distinct()
                .toList();
        for (MethodDeclarations method : methods) {
            String base = locatorPath != null ? locatorPath : method.classPath().orElse(null);
            if (base == null) {
                return;
            }
            String path = base + "/" + method.methodPath();
            if (method.isEndpoint() && method.validated().isPresent()) {
                routes.add(new ValidatedRoute(normalizePath(path), method));
            } else if (method.isLocator() && !locatorChain.contains(type)) {
                JavaType returned = TypeFactory.defaultInstance()
                        .constructType(method.method().getGenericReturnType());
                boolean wrapped = returned.hasRawClass(Class.class) || returned.hasRawClass(Uni.class);
                Class<?> sub = (wrapped ? returned.containedTypeOrUnknown(0) : returned).getRawClass();
                List<Class<?>> chain =
                        Stream.concat(locatorChain.stream(), Stream.of(type)).toList();
                Stream.concat(Stream.of(sub), sub == Object.class ? Stream.empty() : classes.subtypes(sub).stream())
                        .forEach(each -> collect(each, path, chain, classes, routes));
            }
        }
    }

    private static String normalizePath(String path) {
        return ("/" + VARIABLE.matcher(path).replaceAll("{$1}") + "/").replaceAll("/+", "/");
    }
}
