package dev.forecheck.validation;

import com.fasterxml.jackson.databind.util.ClassUtil;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Constraint;
import jakarta.validation.Valid;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds rules that could never work, or that would be passed over in silence. */
final class Mistakes {
    private final ValidationEngine engine;
    private final Set<String> found = new TreeSet<>();

    Mistakes(ValidationEngine engine) {
        this.engine = engine;
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw new IllegalStateException("Mistakes in validation rules:\n  " + String.join("\n  ", found));
        }
    }

    void inModel(Model model) {
        inModel(model, List.of());
    }

    /** A nested model's scope may name a property of an enclosing one that is not known here. */
    void inFragment(Model model) {
        inModel(model, null);
    }

    void inMethod(Method method, boolean validated) {
        if (validated) {
            Model model = engine.models.ofMethod(method);
            if (method.getReturnType() != Uni.class) {
                found.add(model.name() + ": a @Validated method must return Uni");
            }
            inModel(model);
            Arrays.stream(method.getParameters()).forEach(parameter -> inReplaces(parameter, model));
        } else if (Arrays.stream(method.getParameters()).anyMatch(Mistakes::looksValidated)) {
            Model model = engine.models.ofMethod(method);
            for (Property property : model.properties()) {
                boolean cascaded = hasValid(method.getParameters()[property.ordinal()].getAnnotatedType());
                if (!property.rules().isEmpty()
                        || property.needsData()
                        || (cascaded && needsEngine(property, new HashSet<>()))) {
                    found.add(model.name() + "(" + property.name()
                            + "): plain Bean Validation cannot judge its rules; annotate the method with @Validated");
                }
            }
        }
    }

    private void inModel(Model model, @Nullable List<Model> enclosing) {
        List<Model> chain = new ArrayList<>(enclosing == null ? List.of() : enclosing);
        if (chain.stream().anyMatch(outer -> outer.name().equals(model.name()))) {
            return;
        }
        chain.add(model);
        for (Property property : model.properties()) {
            if (property.exempt()) {
                continue;
            }
            String where = model.name() + "." + property.name();
            for (LookupRule rule : property.rules()) {
                inRule(rule, property, where);
                rule.scope().stream()
                        .filter(name ->
                                enclosing != null && chain.stream().allMatch(owner -> owner.property(name) == null))
                        .forEach(name -> found.add(where + ": its scope names no property '" + name + "'"));
            }
            if (enclosing != null && property.cascaded()) {
                inModel(engine.models.ofClass(property.innermostType()), chain);
            } else if (!property.cascaded() && needsEngine(property, new HashSet<>())) {
                found.add(where + ": its type has rules that would never run; mark it @Valid or @NotValidated");
            }
        }
    }

    private void inRule(LookupRule rule, Property property, String where) {
        Class<?> given = rule.scope().isEmpty() ? property.innermostType() : Key.class;
        if (rule.depth() == 0 && rule.scope().isEmpty()) {
            given = property.type().getRawClass();
        }
        if (inLookup(rule.lookup(), given, where)
                && rule.unique()
                && engine.source(rule.lookup()).lookup().caching().isPresent()) {
            found.add(where + ": @Unique cannot use the cached lookup "
                    + rule.lookup().getName());
        }
    }

    private void inReplaces(Parameter parameter, Model model) {
        Replaces replaces = parameter.getAnnotation(Replaces.class);
        if (replaces != null) {
            inLookup(replaces.value(), parameter.getType(), model.name() + "." + parameter.getName());
        }
    }

    private boolean inLookup(Class<?> lookup, Class<?> given, String where) {
        int beans = engine.beansOf(lookup).size();
        if (beans != 1) {
            found.add(where + ": the lookup " + lookup.getName()
                    + (beans == 0 ? " is no bean" : " is more than one bean"));
        }
        Class<?> key = engine.models.typeArgument(lookup, Lookup.class);
        if (!key.isAssignableFrom(given.isPrimitive() ? ClassUtil.wrapperType(given) : given)) {
            found.add(where + ": the lookup " + lookup.getName() + " takes keys of type " + key.getSimpleName()
                    + ", not " + given.getSimpleName());
        }
        return beans == 1;
    }

    private boolean needsEngine(Property holder, Set<Class<?>> seen) {
        if (holder.exempt() || !seen.add(holder.innermostType())) {
            return false;
        }
        Model model = engine.models.ofClass(holder.innermostType());
        return !model.validators().isEmpty()
                || model.properties().stream()
                        .anyMatch(p -> !p.rules().isEmpty() || p.needsData() || (p.cascaded() && needsEngine(p, seen)));
    }

    private static boolean looksValidated(Parameter parameter) {
        return hasValid(parameter.getAnnotatedType())
                || Arrays.stream(parameter.getAnnotations())
                        .anyMatch(a -> a.annotationType().isAnnotationPresent(Constraint.class));
    }

    private static boolean hasValid(java.lang.reflect.AnnotatedType type) {
        return type.isAnnotationPresent(Valid.class)
                || (type instanceof AnnotatedParameterizedType generic
                        && Arrays.stream(generic.getAnnotatedActualTypeArguments())
                                .anyMatch(Mistakes::hasValid));
    }
}
