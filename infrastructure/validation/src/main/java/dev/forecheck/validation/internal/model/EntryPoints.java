package dev.forecheck.validation.internal.model;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * Recognises methods that are called by GraphQL, reactive routes or Kotlin coroutines. Their annotations and types are
 * matched by name, because those libraries are optional.
 */
public final class EntryPoints {
    private static final String GRAPHQL = "org.eclipse.microprofile.graphql.";

    private EntryPoints() {}

    /** Returns whether the method is a GraphQL query or mutation. */
    private static boolean isGraphQl(MethodDeclarations method) {
        return hasAnnotation(method, GRAPHQL + "Mutation") || hasAnnotation(method, GRAPHQL + "Query");
    }

    /** Returns the name of a GraphQL operation's argument, or nothing if the method is not a GraphQL operation. */
    static Optional<String> argumentName(MethodDeclarations method, int index) {
        if (!isGraphQl(method)) {
            return Optional.empty();
        }
        return method.parameterAnnotations(index).stream()
                .filter(annotation -> annotation.annotationType().getName().equals(GRAPHQL + "Name"))
                .map(ParameterNames::value)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .or(() -> Optional.of(method.parameterName(index)));
    }

    /** Returns the reason why this kind of method cannot be validated, or nothing if it can. */
    public static Optional<String> whyUnsupported(MethodDeclarations method, boolean needsEngine) {
        if (hasAnnotation(method, "io.quarkus.vertx.web.Route")
                || hasAnnotation(method, "io.quarkus.vertx.web.Route$Routes")) {
            return Optional.of(
                    "a reactive route would answer a refusal with a 500, and store on a dry run; use Quarkus REST, or call ValidationEngine in the route");
        }
        boolean suspends = Stream.of(method.method().getParameterTypes())
                .anyMatch(type -> type.getName().equals("kotlin.coroutines.Continuation"));
        return suspends && needsEngine
                ? Optional.of(
                        "a suspend function cannot wait for the rules that need data; make it a plain function, or let it return Uni")
                : Optional.empty();
    }

    private static boolean hasAnnotation(MethodDeclarations method, String annotation) {
        return method.all().stream()
                .flatMap(declared -> Stream.of(declared.getAnnotations()))
                .anyMatch(found -> found.annotationType().getName().equals(annotation));
    }
}
