package dev.forecheck.validation.internal.mistakes;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.internal.model.EntryPoints;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.model.PropertyAccessor;
import dev.forecheck.validation.internal.rules.ReplacesRule;
import jakarta.validation.Valid;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Finds methods whose rules would never run, and mistakes in the parameters of {@code @Validated} methods. */
final class MethodMistakes {
    private final Models models;
    private final ModelGraph graph;
    private final ModelMistakes inModels;
    private final MistakeList mistakes;
    private final Set<MethodDeclarations> checkedMethods = new HashSet<>();

    MethodMistakes(ModelGraph graph, ModelMistakes inModels, MistakeList mistakes) {
        this.models = graph.models();
        this.graph = graph;
        this.inModels = inModels;
        this.mistakes = mistakes;
    }

    Set<MethodDeclarations> checkedMethods() {
        return checkedMethods;
    }

    void checkMethodsOf(Class<?> type) {
        MethodDeclarations.hierarchy(type).stream()
                .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
                .filter(method -> !method.isSynthetic() && mayHaveRules(type, method))
                .map(method -> MethodDeclarations.of(type, method))
                .distinct()
                .forEach(this::checkMethod);
    }

    private static boolean mayHaveRules(Class<?> type, Method method) {
        return Stream.of(type, method.getDeclaringClass(), method)
                        .anyMatch(at -> MethodDeclarations.validatedOn(at).isPresent())
                || Arrays.stream(method.getParameters())
                        .anyMatch(parameter -> PropertyAccessor.hasAnnotation(
                                        parameter.getAnnotatedType(), MethodMistakes::asksForValidation)
                                || Arrays.stream(parameter.getAnnotations())
                                        .anyMatch(MethodMistakes::asksForValidation));
    }

    private static boolean asksForValidation(Annotation annotation) {
        return annotation instanceof Valid
                || annotation instanceof Replaces
                || PropertyAccessor.isConstraint(annotation);
    }

    private void checkMethod(MethodDeclarations method) {
        Model model = models.ofMethod(method);
        ReplacesRule replacesRule = model.replacesRule();
        if (method.validated().isEmpty()) {
            for (Property parameter : model.properties()) {
                boolean cascaded = parameter.declared().cascadeDepth() >= 0
                        || parameter.declared().cascadesKeys();
                if (ModelGraph.hasEngineRules(parameter) || (cascaded && graph.needsEngine(parameter))) {
                    mistakes.add(
                            model.name() + "(" + parameter.name() + ")",
                            "plain Bean Validation cannot check its rules; annotate the method with @Validated");
                }
            }
            if (replacesRule != null) {
                mistakes.add(model.name(), "@Replaces works only on a @Validated method");
            }
            return;
        }
        checkedMethods.add(method);
        int modifiers = method.method().getModifiers();
        if (Modifier.isStatic(modifiers) || Modifier.isPrivate(modifiers)) {
            mistakes.add(
                    model.name(),
                    "a @Validated method cannot be static or private; make it a method that callers reach");
        }
        if (method.isLocator()
                && method.classPath().isEmpty()
                && (replacesRule != null
                        || model.properties().stream()
                                .anyMatch(p -> !p.declared().constraints().isEmpty()))) {
            mistakes.add(model.name(), "rules on a locator work only in a root resource; move them to the endpoints");
        }
        EntryPoints.whyUnsupported(method, graph.needsEngine(model))
                .ifPresent(reason -> mistakes.add(model.name(), reason));
        if (method.patchIndex() >= 0) {
            checkPatch(model, model.properties().get(method.patchIndex()).type().getRawClass());
        }
        inModels.checkParameters(model);
    }

    private void checkPatch(Model method, Class<?> type) {
        if (method.replacesRule() == null) {
            mistakes.add(
                    method.name(),
                    "a Patch needs the record that it changes; put @Replaces on the parameter that has its key");
        }
        boolean unwraps = models.ofClass(type).properties().stream()
                .anyMatch(property ->
                        property.accessor().annotations().stream().anyMatch(JsonUnwrapped.class::isInstance));
        if (unwraps
                || Models.isJdkType(type)
                || Modifier.isAbstract(type.getModifiers())
                || MethodDeclarations.hierarchy(type).stream()
                        .anyMatch(owner -> owner.isAnnotationPresent(JsonTypeInfo.class))) {
            mistakes.add(
                    method.name(),
                    "a Patch needs a class or record without @JsonTypeInfo and @JsonUnwrapped; give it an input of its own");
        }
    }
}
