package dev.forecheck.validation.internal.model;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.Patch;
import dev.forecheck.validation.Validated;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Stereotype;
import jakarta.interceptor.InterceptorBinding;
import jakarta.ws.rs.HttpMethod;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A method of a class together with all the declarations that it overrides. Jakarta REST and Bean Validation both allow
 * annotations on any of them.
 *
 * @param all the declarations, the most specific first
 */
public record MethodDeclarations(Class<?> type, List<Method> all) {
    private static final Pattern PATH_VARIABLE = Pattern.compile("\\{\\s*(\\w[\\w.-]*)");

    public static MethodDeclarations of(Class<?> type, Method method) {
        List<Method> named = hierarchy(type).stream()
                .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
                .filter(other -> other.getName().equals(method.getName()) && !other.isSynthetic())
                .toList();
        // The given method may be a bridge that the compiler generated, with the erased parameter types of the
        // declaration that it overrides. The real parameter types are therefore resolved from that declaration.
        Method declared = named.stream()
                .filter(other -> Arrays.equals(other.getParameterTypes(), method.getParameterTypes()))
                .findFirst()
                .orElse(method);
        List<Class<?>> parameters = erasedParameterTypes(type, declared);
        List<Method> all = named.stream()
                .filter(other -> erasedParameterTypes(type, other).equals(parameters))
                .toList();
        return new MethodDeclarations(type, all.isEmpty() ? List.of(method) : all);
    }

    /** Returns the class, its superclasses and then their interfaces, without the types of the JDK. */
    public static List<Class<?>> hierarchy(Class<?> type) {
        return ClassUtil.findRawSuperTypes(type, Object.class, true).stream()
                .filter(owner -> !Models.isJdkType(owner))
                .sorted(Comparator.comparing(Class::isInterface))
                .toList();
    }

    /**
     * Resolves the type of a member that {@code owner} declares, using the type arguments that its subclass
     * {@code type} supplies.
     */
    public static JavaType resolve(TypeFactory types, Class<?> type, Class<?> owner, Type declared) {
        JavaType parent = types.constructType(type).findSuperType(owner);
        return parent == null ? types.constructType(declared) : types.resolveMemberType(declared, parent.getBindings());
    }

    public Method method() {
        return all.get(0);
    }

    public String name() {
        return type.getName() + "." + method().getName();
    }

    /**
     * Returns the {@code @Validated} annotation that applies to this method, if any. On a REST resource, the class's
     * annotation does not apply to the plain methods that its endpoints call.
     */
    public Optional<Validated> validated() {
        Optional<Validated> own =
                all.stream().flatMap(method -> validatedOn(method).stream()).findFirst();
        int modifiers = method().getModifiers();
        if (own.isPresent() || Modifier.isPrivate(modifiers) || Modifier.isStatic(modifiers)) {
            return own;
        }
        return Stream.concat(Stream.of(type), all.stream().map(Method::getDeclaringClass))
                .flatMap(owner -> validatedOn(owner).stream())
                .findFirst()
                .filter(any -> method().getReturnType() == Uni.class || isEndpoint() || isLocator() || !isInResource());
    }

    /**
     * Returns the {@code @Validated} annotation that an element has directly, or through one of the application's
     * stereotypes or interceptor bindings.
     */
    public static Optional<Validated> validatedOn(AnnotatedElement element) {
        return Optional.ofNullable(element.getAnnotation(Validated.class))
                .or(() -> Arrays.stream(element.getAnnotations())
                        .map(Annotation::annotationType)
                        .filter(kind -> kind.isAnnotationPresent(Stereotype.class)
                                || kind.isAnnotationPresent(InterceptorBinding.class))
                        .filter(kind -> kind != element)
                        .flatMap(kind -> validatedOn(kind).stream())
                        .findFirst());
    }

    public <A extends Annotation> Optional<A> annotation(Class<A> kind) {
        return all.stream()
                .map(method -> method.getAnnotation(kind))
                .filter(Objects::nonNull)
                .findFirst();
    }

    public List<Annotation> parameterAnnotations(int index) {
        return all.stream()
                .flatMap(method -> Arrays.stream(method.getParameterAnnotations()[index]))
                .toList();
    }

    /** Returns the Java name of a parameter, which Quarkus takes from the declaration that has the HTTP method. */
    public String parameterName(int index) {
        return all.stream()
                .filter(method ->
                        httpMethod(method).isPresent() || method.isAnnotationPresent(jakarta.ws.rs.Path.class))
                .findFirst()
                .orElse(method())
                .getParameters()[index]
                .getName();
    }

    /** Returns the index of the parameter that is a {@link Patch}, or -1 if there is none. */
    public int patchIndex() {
        return List.of(method().getParameterTypes()).indexOf(Patch.class);
    }

    public Optional<String> httpMethod() {
        return all.stream().flatMap(method -> httpMethod(method).stream()).findFirst();
    }

    public boolean isEndpoint() {
        return httpMethod().isPresent();
    }

    /** Returns whether the method is a sub-resource locator, which has a path but no HTTP method. */
    public boolean isLocator() {
        return !isEndpoint() && annotation(jakarta.ws.rs.Path.class).isPresent();
    }

    /** Returns the {@code @Path} of the method's class, or nothing if the class is a sub-resource. */
    public Optional<String> classPath() {
        return hierarchy(type).stream()
                .map(owner -> owner.getAnnotation(jakarta.ws.rs.Path.class))
                .filter(Objects::nonNull)
                .map(jakarta.ws.rs.Path::value)
                .findFirst();
    }

    public String methodPath() {
        return annotation(jakarta.ws.rs.Path.class)
                .map(jakarta.ws.rs.Path::value)
                .orElse("");
    }

    /**
     * Returns the names of the variables in the method's path. Quarkus passes each to the parameter of the same name,
     * even without an annotation.
     */
    Set<String> pathVariables() {
        return PATH_VARIABLE
                .matcher(classPath().orElse("") + methodPath())
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    private boolean isInResource() {
        return classPath().isPresent()
                || hierarchy(type).stream()
                        .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
                        .anyMatch(method -> httpMethod(method).isPresent());
    }

    private static Optional<String> httpMethod(Method method) {
        return Arrays.stream(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(HttpMethod::value)
                .findFirst();
    }

    private static List<Class<?>> erasedParameterTypes(Class<?> type, Method method) {
        return Arrays.stream(method.getGenericParameterTypes())
                .<Class<?>>map(
                        parameter -> resolve(TypeFactory.defaultInstance(), type, method.getDeclaringClass(), parameter)
                                .getRawClass())
                .toList();
    }
}
