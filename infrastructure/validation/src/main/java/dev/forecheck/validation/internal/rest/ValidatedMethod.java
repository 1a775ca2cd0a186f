package dev.forecheck.validation.internal.rest;

import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Validated;
import dev.forecheck.validation.internal.engine.RunOptions;
import dev.forecheck.validation.internal.loading.LoadedKeys;
import dev.forecheck.validation.internal.mistakes.ModelGraph;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.model.PropertyMatcher;
import dev.forecheck.validation.internal.rules.EntityKey;
import dev.forecheck.validation.internal.rules.ReplacesRule;
import jakarta.ws.rs.BeanParam;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds the metadata of a {@link Validated} method, which is the same for every call.
 *
 * @param body the parameter that a request's body is bound to
 * @param boundToCallerThread whether an annotation such as {@code @Transactional} ties the method to the thread that
 *     calls it
 * @param fastPathEligible whether its declared types have no rule that needs the engine, so that a valid call can skip
 *     the validation run
 */
public record ValidatedMethod(
        MethodDeclarations declarations,
        Validated annotation,
        Model parameters,
        @Nullable ReplacesRule replacesRule,
        @Nullable Property body,
        boolean boundToCallerThread,
        boolean fastPathEligible,
        String label) {

    private static final Set<String> THREAD_BOUND_ANNOTATIONS =
            Set.of("Blocking", "RunOnVirtualThread", "Transactional");

    public static Optional<ValidatedMethod> of(Class<?> type, Method method, Models models) {
        MethodDeclarations declarations = MethodDeclarations.of(type, method);
        return declarations.validated().map(annotation -> {
            Model parameters = models.ofMethod(declarations);
            return new ValidatedMethod(
                    declarations,
                    annotation,
                    parameters,
                    replacesRule(declarations, parameters, models),
                    parameters.properties().stream()
                            .filter(parameter -> parameter.implicit() && !isBeanOfParameters(parameter, models))
                            .findFirst()
                            .orElse(null),
                    Stream.concat(Stream.of(type), declarations.all().stream())
                            .flatMap(element -> Arrays.stream(element.getAnnotations()))
                            .anyMatch(other -> THREAD_BOUND_ANNOTATIONS.contains(
                                    other.annotationType().getSimpleName())),
                    annotation.groups().length == 0
                            && !new ModelGraph(models, any -> List.of()).needsEngine(parameters),
                    type.getSimpleName() + "." + method.getName());
        });
    }

    public Method method() {
        return declarations.method();
    }

    /** Returns whether the body parameter is {@code @Nullable}, by any annotation of that simple name. */
    public boolean optionalBody() {
        if (body == null) {
            return false;
        }
        int index = parameters.properties().indexOf(body);
        return Stream.concat(
                        body.accessor().annotations().stream(),
                        declarations.all().stream()
                                .flatMap(declared ->
                                        Stream.of(declared.getAnnotatedParameterTypes()[index].getAnnotations())))
                .anyMatch(annotation ->
                        annotation.annotationType().getSimpleName().equals("Nullable"));
    }

    /**
     * Returns whether the method has a query, path or header parameter of this name, directly or in a bean of
     * parameters.
     */
    boolean declaresParameter(String name, Models models) {
        return parameters.properties().stream()
                .flatMap(parameter -> parameter.parameter()
                        ? Stream.of(parameter)
                        : models.ofClass(parameter.type().getRawClass()).properties().stream())
                .anyMatch(property -> property.parameter() && name.equals(property.wireName()));
    }

    /**
     * Returns the validation run options for one call of this method.
     *
     * @param key the key of the record that the call replaces, or null if it replaces none
     */
    RunOptions options(@Nullable Object key) {
        RunOptions options = new RunOptions();
        options.setGroups(annotation.groups());
        options.setLabel(label());

        if (replacesRule != null && key != null && ReplacesRule.canBeLoaded(key)) {
            options.setRecordLoader(batcher -> {
                LoadedKeys<Object, Object> records = batcher.keysOf(replacesRule.target());
                return batcher.load(() -> records.request(records.lookup().normalize(key)))
                        .map(done ->
                                Optional.ofNullable(records.get(key)).orElseThrow(() -> new Problem(404, "not-found")));
            });
        }
        return options;
    }

    /**
     * Returns the method's {@code @Replaces} rule. For a patch the rule also fetches the entity's lazy properties,
     * because the patch reads them after the session has ended.
     */
    private static @Nullable ReplacesRule replacesRule(MethodDeclarations method, Model parameters, Models models) {
        ReplacesRule written = parameters.replacesRule();
        if (written == null || method.patchIndex() < 0 || !(written.target() instanceof EntityKey key)) {
            return written;
        }
        Class<?> input = parameters.properties().get(method.patchIndex()).type().getRawClass();
        return new ReplacesRule(
                written.parts(), key.withFetched(PropertyMatcher.propertiesReadBy(input, key.entity(), models)));
    }

    public boolean isPatch() {
        return declarations.patchIndex() >= 0;
    }

    private static boolean isBeanOfParameters(Property parameter, Models models) {
        return parameter.accessor().annotations().stream().anyMatch(BeanParam.class::isInstance)
                || models.ofClass(parameter.type().getRawClass()).properties().stream()
                        .anyMatch(Property::parameter);
    }
}
