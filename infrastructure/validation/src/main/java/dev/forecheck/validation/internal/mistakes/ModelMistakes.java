package dev.forecheck.validation.internal.mistakes;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Warning;
import dev.forecheck.validation.internal.model.EntityMapping;
import dev.forecheck.validation.internal.model.Groups;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.model.PropertyAccessor;
import dev.forecheck.validation.internal.rules.DerivedRuleReader;
import dev.forecheck.validation.internal.rules.EntityKey;
import dev.forecheck.validation.internal.rules.LookupRule;
import dev.forecheck.validation.internal.rules.ReplacesRule;
import jakarta.validation.GroupSequence;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the mistakes in a model's class and properties, and in the models that it cascades into. */
final class ModelMistakes {
    private final Models models;
    private final ModelGraph graph;
    private final TargetMistakes targets;
    private final MistakeList mistakes;
    private final Set<Class<?>> checkedClasses = new HashSet<>();

    ModelMistakes(ModelGraph graph, TargetMistakes targets, MistakeList mistakes) {
        this.models = graph.models();
        this.graph = graph;
        this.targets = targets;
        this.mistakes = mistakes;
    }

    Set<Class<?>> checkedClasses() {
        return checkedClasses;
    }

    void checkModel(Class<?> type) {
        graph.withSubtypes(type).forEach(each -> checkClass(each, Set.of(), new HashSet<>()));
    }

    void checkNestableModel(Class<?> type) {
        checkClass(type, null, new HashSet<>());
    }

    void checkParameters(Model method) {
        checkProperties(null, method, Set.of(), new HashSet<>());
    }

    /**
     * Checks the rules of a class and of the classes that it cascades into.
     *
     * @param enclosing the property names that scopes may use in addition to the model's own; null if they are not
     *     known
     */
    private void checkClass(Class<?> type, @Nullable Set<String> enclosing, Set<List<Object>> seen) {
        if (Models.isJdkType(type) || !seen.add(List.of(type, enclosing == null ? Set.of() : enclosing))) {
            return;
        }
        checkedClasses.add(type);
        Model model = models.ofClass(type);
        if (model.hasDefaultSequence() && hasClassWarning(model) && !warnsOnlyInLastGroup(type, model)) {
            mistakes.add(
                    model.name(), "a warning on the class would stop its group sequence; put it in the last group");
        }
        for (Class<?> owner : MethodDeclarations.hierarchy(type)) {
            for (Field field : owner.getDeclaredFields()) {
                Property property = model.property(field.getName());
                if (PropertyAccessor.hasAnnotation(
                                field.getAnnotatedType(), rule -> rule instanceof Exists || rule instanceof Unique)
                        && (property == null || property.rules().isEmpty())) {
                    mistakes.add(
                            model.name() + "." + field.getName(),
                            "Hibernate Validator does not see its rule; the field must not be static, and its jar needs"
                                    + " a Jandex index or a beans.xml");
                }
            }
        }
        Class<?> mapped = DerivedRuleReader.entityFor(type);
        if (mapped != null && !models.entities().isEntity(mapped) && !Modifier.isAbstract(mapped.getModifiers())) {
            mistakes.add(
                    model.name(),
                    "@RulesFromMapping needs an @Entity and the extension quarkus-forecheck; name the entity as its value");
        }
        ConstructorRules.findMistakes(type)
                .forEach((name, mistake) -> mistakes.add(model.name() + "." + name, mistake));
        checkReplacesUsage(type, model);
        checkProperties(type, model, enclosing, seen);
    }

    private void checkReplacesUsage(Class<?> type, Model model) {
        ReplacesRule replacesRule = model.replacesRule();
        if (replacesRule != null && replacesRule.parts().stream().anyMatch(Property::parameter)) {
            mistakes.add(
                    model.name(),
                    "@Replaces does not work in a bean of parameters; put it on a parameter of the method");
        }
        if (replacesRule == null
                && Arrays.stream(type.getMethods()).anyMatch(method -> method.isAnnotationPresent(Replaces.class))) {
            mistakes.add(model.name(), "@Replaces stands on a method that is no field's getter; put it on the field");
        }
    }

    private void checkProperties(
            @Nullable Class<?> owner, Model model, @Nullable Set<String> enclosing, Set<List<Object>> seen) {
        ReplacesRule replacesRule = model.replacesRule();
        if (replacesRule != null) {
            targets.checkReplacesTarget(replacesRule, model);
        }
        for (Property property : model.properties()) {
            if (property.exempt()) {
                continue;
            }
            String where = model.name() + "." + property.name();
            property.declared().mistakes().forEach(mistake -> mistakes.add(where, mistake));
            for (LookupRule rule : property.rules()) {
                targets.checkRule(rule, where);
                for (int part = 0; enclosing != null && part < rule.scope().size(); part++) {
                    if (lacksScope(rule, part, name -> enclosing.contains(name) || model.property(name) != null)) {
                        mistakes.add(
                                where,
                                "its scope names no property '" + rule.scope().get(part) + "'");
                    }
                }
            }
            checkContainedTypes(owner, property, where);
            if (enclosing != null) {
                for (Class<?> contained : graph.cascadedTypes(property)) {
                    checkClass(contained, scopesFor(contained, model, enclosing), seen);
                }
            }
        }
    }

    /**
     * Returns whether the input lacks a property that a rule names in its {@code scope} attribute. A {@code @Unique} on
     * an entity needs no such property, because the value may come from the parent object or the stored record.
     */
    private static boolean lacksScope(LookupRule rule, int part, Predicate<String> isProperty) {
        return !(rule.unique() && rule.target() instanceof EntityKey)
                && rule.scopeNames(part).stream()
                        .map(path -> path.replaceFirst("\\..*", ""))
                        .noneMatch(isProperty);
    }

    /**
     * Returns the property names of enclosing objects that the rules of a nested class actually use in their
     * {@code scope}. Passing on only these keeps classes that refer to each other from being checked once for each path
     * to them.
     */
    private Set<String> scopesFor(Class<?> contained, Model model, Set<String> enclosing) {
        Set<String> wanted = new HashSet<>();
        collectScopes(contained, new HashSet<>(), wanted);
        wanted.removeIf(name -> !enclosing.contains(name) && model.property(name) == null);
        return wanted;
    }

    private void collectScopes(Class<?> type, Set<Class<?>> seen, Set<String> names) {
        if (seen.add(type)) {
            for (Property property : models.ofClass(type).properties()) {
                for (LookupRule rule : property.rules()) {
                    IntStream.range(0, rule.scope().size()).forEach(part -> names.addAll(rule.scopeNames(part)));
                }
                graph.cascadedTypes(property).forEach(contained -> collectScopes(contained, seen, names));
            }
        }
    }

    private void checkContainedTypes(@Nullable Class<?> owner, Property property, String where) {
        List<Class<?>> cascaded = graph.cascadedTypes(property);
        for (Class<?> contained : graph.containedTypes(property)) {
            if (!cascaded.contains(contained)
                    && !isReference(owner, property, contained)
                    && graph.needsEngine(contained)) {
                String subject = contained == property.innermostType() ? "its type" : contained.getSimpleName();
                mistakes.add(where, subject + " has rules that would never run; mark it @Valid or @NotValidated");
            }
        }
        Class<?> foreign = property.declared().customContainerElementType();
        if (foreign != null && !models.ofClass(foreign).validatorIndexes().isEmpty()) {
            mistakes.add(
                    where,
                    "an AsyncValidator is not given what this container holds; use a collection, map or Optional");
        }
        if (property.declared().conversions().values().stream().anyMatch(Groups::isSequence)
                && cascaded.stream().map(models::ofClass).anyMatch(ModelMistakes::hasClassWarning)) {
            mistakes.add(
                    where,
                    "a warning on its class would stop the sequence that it converts to; put the warning on a property");
        }
    }

    /**
     * Returns whether the property only refers to an entity. Such an entity is not part of the input, so its own rules
     * need not run.
     */
    private boolean isReference(@Nullable Class<?> owner, Property property, Class<?> contained) {
        EntityMapping entities = models.entities();
        if (!entities.isEntity(contained)) {
            return false;
        }
        return !property.rules().isEmpty()
                || (owner != null
                        && entities.isEntity(owner)
                        && !(entities.cascadesTo(owner, property.name()) && models.isBound(owner, property.name())));
    }

    private static boolean hasClassWarning(Model model) {
        return model.constraints().stream().anyMatch(ModelMistakes::isWarning);
    }

    private static boolean isWarning(ConstraintDescriptor<?> constraint) {
        return constraint.getPayload().contains(Warning.class);
    }

    private static boolean warnsOnlyInLastGroup(Class<?> type, Model model) {
        GroupSequence sequence = type.getAnnotation(GroupSequence.class);
        return sequence != null
                && Arrays.stream(sequence.value(), 0, sequence.value().length - 1)
                        .noneMatch(step -> model.constraints().stream()
                                .anyMatch(c ->
                                        isWarning(c) && c.getGroups().contains(step == type ? Default.class : step)));
    }
}
