package dev.forecheck.quarkus.internal.devui;

import dev.forecheck.validation.NotValidated;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Warning;
import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.rules.SyntheticConstraint;
import io.quarkus.arc.ClientProxy;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the application's models and validated methods for the Dev UI, with their rules and lookups. */
final class ModelCatalog {
    private static final Set<String> HIDDEN_ATTRIBUTES = Set.of("message", "groups", "payload");

    private ModelCatalog() {}

    static JsonArray of(Engine engine) {
        Stream<JsonObject> classes = classes(engine).stream()
                .map(type ->
                        describe(type.getSimpleName(), "model", engine.models().ofClass(type), engine));
        Stream<JsonObject> methods = methods(engine).stream()
                .map(method -> describe(
                        label(method),
                        method.httpMethod().orElse("method"),
                        engine.models().ofMethod(method),
                        engine));
        return new JsonArray(Stream.concat(classes, methods).toList());
    }

    /**
     * Returns the model classes that have rules, sorted by name. Interfaces are left out, since they only represent
     * their implementations.
     */
    static List<Class<?>> classes(Engine engine) {
        return engine.verifiedClasses().stream()
                .filter(type ->
                        !type.isInterface() && engine.models().ofClass(type).hasRules())
                .sorted(Comparator.comparing(Class<?>::getSimpleName).thenComparing(Class::getName))
                .toList();
    }

    static List<MethodDeclarations> methods(Engine engine) {
        return engine.verifiedMethods().stream()
                .filter(method -> method.method().getParameterCount() > 0)
                .sorted(Comparator.comparing(ModelCatalog::label))
                .toList();
    }

    static String label(MethodDeclarations method) {
        return method.type().getSimpleName() + "." + method.method().getName();
    }

    private static JsonObject describe(String name, String kind, Model model, Engine engine) {
        return new JsonObject()
                .put("name", name)
                .put("fullName", model.name())
                .put("kind", kind)
                .put("rules", rules(model.constraints()).addAll(nestedRules(model)))
                .put(
                        "validators",
                        new JsonArray(model.validatorIndexes().stream()
                                .map(index -> ClientProxy.unwrap(
                                                engine.validators().get(index))
                                        .getClass()
                                        .getSimpleName())
                                .map(bean -> bean.replace("_Subclass", ""))
                                .toList()))
                .put(
                        "properties",
                        new JsonArray(model.properties().stream()
                                .map(ModelCatalog::describe)
                                .toList()));
    }

    /**
     * Lists the rules that a mapping derives for the properties of an embedded object, which that object's own model
     * does not have.
     */
    private static JsonArray nestedRules(Model model) {
        return new JsonArray(model.derivedRules().stream()
                .filter(rule -> rule.path().contains("."))
                .map(rule -> new JsonObject().put("text", rule.path() + ": " + text(rule.constraint())))
                .toList());
    }

    private static String text(ConstraintDescriptor<?> constraint) {
        return text(constraint.getAnnotation())
                + (constraint instanceof SyntheticConstraint ? " from the mapping" : "");
    }

    private static JsonObject describe(Property property) {
        JsonArray rules = rules(property.declared().constraints());
        property.accessor().annotations().stream()
                .filter(annotation -> annotation instanceof Replaces || annotation instanceof NotValidated)
                .distinct()
                .forEach(annotation -> rules.add(new JsonObject().put("text", text(annotation))));
        if (property.declared().cascadeDepth() >= 0) {
            rules.add(new JsonObject().put("text", "@Valid"));
        }
        return new JsonObject()
                .put("name", Objects.requireNonNullElse(property.wireName(), property.name()))
                .put("type", property.type().toCanonical().replaceAll("(\\w+[.$])+", ""))
                .put("rules", rules)
                .put(
                        "lookups",
                        new JsonArray(property.rules().stream()
                                .map(rule -> rule.target().name())
                                .toList()));
    }

    private static JsonArray rules(List<ConstraintDescriptor<?>> constraints) {
        JsonArray rules = new JsonArray();
        constraints.stream()
                .sorted(Comparator.comparing(constraint -> text(constraint.getAnnotation())))
                .forEach(constraint -> rules.add(new JsonObject()
                        .put("text", text(constraint))
                        .put("warning", constraint.getPayload().contains(Warning.class))
                        .put(
                                "groups",
                                constraint.getGroups().stream()
                                        .filter(group -> group != Default.class)
                                        .map(Class::getSimpleName)
                                        .sorted()
                                        .collect(Collectors.joining(", ")))));
        return rules;
    }

    /** Formats an annotation as it was written, leaving out the attributes that have their default values. */
    private static String text(Annotation annotation) {
        List<String> given = new ArrayList<>();
        Method[] attributes = annotation.annotationType().getDeclaredMethods();
        Arrays.sort(attributes, Comparator.comparing(Method::getName));
        for (Method attribute : attributes) {
            Object value = attribute.trySetAccessible() ? valueOf(attribute, annotation) : attribute.getDefaultValue();
            if (!HIDDEN_ATTRIBUTES.contains(attribute.getName())
                    && !Objects.deepEquals(value, attribute.getDefaultValue())) {
                given.add(
                        (attribute.getName().equals("value") ? "" : attribute.getName() + " = ") + displayValue(value));
            }
        }
        return "@" + annotation.annotationType().getSimpleName()
                + (given.isEmpty() ? "" : "(" + String.join(", ", given) + ")");
    }

    private static Object valueOf(Method attribute, Annotation annotation) {
        try {
            return attribute.invoke(annotation);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String displayValue(@Nullable Object value) {
        if (value instanceof Object[] values) {
            return Arrays.stream(values).map(ModelCatalog::displayValue).collect(Collectors.joining(" "));
        }
        return value instanceof Class<?> type ? type.getSimpleName() : String.valueOf(value);
    }
}
