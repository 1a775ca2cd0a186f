package dev.forecheck.validation.internal.mistakes;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Key;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Warning;
import dev.forecheck.validation.internal.model.ClassReflection;
import dev.forecheck.validation.internal.model.EntityMapping;
import dev.forecheck.validation.internal.model.EntryPoints;
import dev.forecheck.validation.internal.model.Groups;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.model.PropertyAccessor;
import dev.forecheck.validation.internal.rules.DerivedRuleReader;
import dev.forecheck.validation.internal.rules.EntityKey;
import dev.forecheck.validation.internal.rules.LookupRule;
import dev.forecheck.validation.internal.rules.LookupTarget;
import dev.forecheck.validation.internal.rules.ReplacesRule;
import jakarta.validation.GroupSequence;
import jakarta.validation.Valid;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds validation rules that could never work, or that would be silently ignored. Each mistake is reported with its
 * remedy.
 */
public final class MistakeFinder {
    private final Models models;
    private final LookupBeans lookups;
    private final ModelGraph graph;
    private final Set<String> mistakes = new TreeSet<>();
    private final Set<Class<?>> checkedClasses = new HashSet<>();
    private final Set<MethodDeclarations> checkedMethods = new HashSet<>();

    /**
     * Creates a finder that has found no mistakes yet.
     *
     * @param knownSubtypes gives the subtypes of a class beyond those that Jackson's annotations and {@code sealed}
     *     declare
     */
    public MistakeFinder(Models models, LookupBeans lookups, Function<Class<?>, List<Class<?>>> knownSubtypes) {
        this.models = models;
        this.lookups = lookups;
        this.graph = new ModelGraph(models, knownSubtypes);
    }

    public void add(String where, String what) {
        mistakes.add(where + ": " + what);
    }

    public void throwIfAny() {
        if (!mistakes.isEmpty()) {
            throw new IllegalStateException("Mistakes in validation rules:\n  " + String.join("\n  ", mistakes));
        }
    }

    /** Returns the model classes that have been checked for mistakes. */
    public Set<Class<?>> checkedClasses() {
        return checkedClasses;
    }

    /** Returns the validated methods that have been checked for mistakes. */
    public Set<MethodDeclarations> checkedMethods() {
        return checkedMethods;
    }

    public void checkModel(Class<?> type) {
        graph.withSubtypes(type).forEach(each -> checkClass(each, Set.of(), new HashSet<>()));
    }

    /**
     * Checks a model that may be nested in other models unknown here. Its scopes are not checked, since they may name
     * properties of those models.
     */
    public void checkNestableModel(Class<?> type) {
        checkClass(type, null, new HashSet<>());
    }

    public void checkMethodsOf(Class<?> type) {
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
                                        parameter.getAnnotatedType(), MistakeFinder::asksForValidation)
                                || Arrays.stream(parameter.getAnnotations())
                                        .anyMatch(MistakeFinder::asksForValidation));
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
                    add(
                            model.name() + "(" + parameter.name() + ")",
                            "plain Bean Validation cannot check its rules; annotate the method with @Validated");
                }
            }
            if (replacesRule != null) {
                add(model.name(), "@Replaces works only on a @Validated method");
            }
            return;
        }
        checkedMethods.add(method);
        int modifiers = method.method().getModifiers();
        if (Modifier.isStatic(modifiers) || Modifier.isPrivate(modifiers)) {
            add(model.name(), "a @Validated method cannot be static or private; make it a method that callers reach");
        }
        if (method.isLocator()
                && method.classPath().isEmpty()
                && (replacesRule != null
                        || model.properties().stream()
                                .anyMatch(p -> !p.declared().constraints().isEmpty()))) {
            add(model.name(), "rules on a locator work only in a root resource; move them to the endpoints");
        }
        EntryPoints.whyUnsupported(method, graph.needsEngine(model)).ifPresent(reason -> add(model.name(), reason));
        if (method.patchIndex() >= 0) {
            checkPatch(model, model.properties().get(method.patchIndex()).type().getRawClass());
        }
        checkProperties(null, model, Set.of(), new HashSet<>());
    }

    private void checkPatch(Model method, Class<?> type) {
        if (method.replacesRule() == null) {
            add(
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
            add(
                    method.name(),
                    "a Patch needs a class or record without @JsonTypeInfo and @JsonUnwrapped; give it an input of its own");
        }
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
            add(model.name(), "a warning on the class would stop its group sequence; put it in the last group");
        }
        for (Class<?> owner : MethodDeclarations.hierarchy(type)) {
            for (Field field : owner.getDeclaredFields()) {
                Property property = model.property(field.getName());
                if (PropertyAccessor.hasAnnotation(
                                field.getAnnotatedType(), rule -> rule instanceof Exists || rule instanceof Unique)
                        && (property == null || property.rules().isEmpty())) {
                    add(
                            model.name() + "." + field.getName(),
                            "Hibernate Validator does not see its rule; the field must not be static, and its jar needs"
                                    + " a Jandex index or a beans.xml");
                }
            }
        }
        Class<?> mapped = DerivedRuleReader.entityFor(type);
        if (mapped != null && !models.entities().isEntity(mapped) && !Modifier.isAbstract(mapped.getModifiers())) {
            add(
                    model.name(),
                    "@RulesFromMapping needs an @Entity and the extension quarkus-forecheck; name the entity as its value");
        }
        ConstructorRules.findMistakes(type).forEach((name, mistake) -> add(model.name() + "." + name, mistake));
        checkReplacesUsage(type, model);
        checkProperties(type, model, enclosing, seen);
    }

    private void checkReplacesUsage(Class<?> type, Model model) {
        ReplacesRule replacesRule = model.replacesRule();
        if (replacesRule != null && replacesRule.parts().stream().anyMatch(Property::parameter)) {
            add(model.name(), "@Replaces does not work in a bean of parameters; put it on a parameter of the method");
        }
        if (replacesRule == null
                && Arrays.stream(type.getMethods()).anyMatch(method -> method.isAnnotationPresent(Replaces.class))) {
            add(model.name(), "@Replaces stands on a method that is no field's getter; put it on the field");
        }
    }

    private void checkReplacesTarget(ReplacesRule replacesRule, Model model) {
        Property first = replacesRule.parts().get(0);
        checkTarget(replacesRule.target(), first.type().getRawClass(), false, model.name() + "." + first.name());
    }

    private void checkProperties(
            @Nullable Class<?> owner, Model model, @Nullable Set<String> enclosing, Set<List<Object>> seen) {
        ReplacesRule replacesRule = model.replacesRule();
        if (replacesRule != null) {
            checkReplacesTarget(replacesRule, model);
        }
        for (Property property : model.properties()) {
            if (property.exempt()) {
                continue;
            }
            String where = model.name() + "." + property.name();
            property.declared().mistakes().forEach(mistake -> add(where, mistake));
            for (LookupRule rule : property.rules()) {
                checkRule(rule, where);
                for (int part = 0; enclosing != null && part < rule.scope().size(); part++) {
                    if (lacksScope(rule, part, name -> enclosing.contains(name) || model.property(name) != null)) {
                        add(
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
     * Returns whether the input lacks a property that a rule's scope needs. A {@code @Unique} on an entity needs none,
     * because its scope may come from the parent object or the stored record.
     */
    private static boolean lacksScope(LookupRule rule, int part, Predicate<String> isProperty) {
        return !(rule.unique() && rule.target() instanceof EntityKey)
                && rule.scopeNames(part).stream()
                        .map(path -> path.replaceFirst("\\..*", ""))
                        .noneMatch(isProperty);
    }

    /**
     * Returns the enclosing property names that the scopes in a nested class actually use. Passing on only these keeps
     * a tangle of models from being visited once for each path.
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
                add(where, subject + " has rules that would never run; mark it @Valid or @NotValidated");
            }
        }
        Class<?> foreign = property.declared().customContainerElementType();
        if (foreign != null && !models.ofClass(foreign).validatorIndexes().isEmpty()) {
            add(where, "an AsyncValidator is not given what this container holds; use a collection, map or Optional");
        }
        if (property.declared().conversions().values().stream().anyMatch(Groups::isSequence)
                && cascaded.stream().map(models::ofClass).anyMatch(MistakeFinder::hasClassWarning)) {
            add(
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

    private void checkRule(LookupRule rule, String where) {
        if (checkTarget(rule.target(), rule.valueType(), !rule.scope().isEmpty(), where)
                && rule.unique()
                && rule.target() instanceof LookupTarget.OfBean bean
                && lookups.isCached(bean.type())) {
            add(
                    where,
                    "@Unique cannot use the cached lookup " + bean.type().getName() + "; give it one without a cache");
        }
    }

    /** Checks the target of a rule, and returns whether it is a lookup class with exactly one bean. */
    private boolean checkTarget(LookupTarget target, Class<?> valueType, boolean scoped, String where) {
        Class<?> value = valueType.isPrimitive() ? ClassUtil.wrapperType(valueType) : valueType;
        if (target instanceof LookupTarget.Invalid invalid) {
            add(where, invalid.reason());
        } else if (target instanceof EntityKey key) {
            lookups.whyUnsupported(key).ifPresent(reason -> add(where, reason));
            if (!key.acceptsType(value)) {
                add(
                        where,
                        "a " + value.getSimpleName() + " cannot be compared with " + key.name()
                                + "; change the type, or name another field");
            }
        } else if (target instanceof LookupTarget.OfBean bean) {
            String lookup = "the lookup " + bean.type().getName();
            int beans = lookups.beanCount(bean.type());
            if (beans != 1) {
                add(
                        where,
                        lookup
                                + (beans == 0
                                        ? " is no bean; give it a scope such as @Singleton"
                                        : " is more than one bean"));
            }
            Class<?> key = ClassReflection.typeArgument(bean.type(), Lookup.class, 0);
            Class<?> given = scoped ? Key.class : value;
            if (!key.isAssignableFrom(given)) {
                add(where, lookup + " takes keys of type " + key.getSimpleName() + ", not " + given.getSimpleName());
            }
            return beans == 1;
        }
        return false;
    }

    private static boolean hasClassWarning(Model model) {
        return model.constraints().stream().anyMatch(MistakeFinder::isWarning);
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
