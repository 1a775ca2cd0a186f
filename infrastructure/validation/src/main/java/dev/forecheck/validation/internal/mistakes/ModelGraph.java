package dev.forecheck.validation.internal.mistakes;

import com.fasterxml.jackson.databind.JavaType;
import dev.forecheck.validation.internal.model.DeclaredRules;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.rules.DerivedRuleReader;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows the declared property types from one model to the models nested in it.
 *
 * @param knownSubtypes gives the subtypes of a class beyond those that Jackson's annotations and {@code sealed} declare
 */
public record ModelGraph(Models models, Function<Class<?>, List<Class<?>>> knownSubtypes) {

    /**
     * Returns whether a parameter of the method, or an object nested in one, has a rule that plain Bean Validation
     * cannot check.
     */
    public boolean needsEngine(Model method) {
        return method.replacesRule() != null
                || method.properties().stream()
                        .anyMatch(parameter -> hasEngineRules(parameter) || needsEngine(parameter));
    }

    public boolean needsEngine(Class<?> type) {
        return needsEngine(type, new HashSet<>());
    }

    /**
     * Returns whether validation cascades through this property into a model that plain Bean Validation cannot check.
     */
    boolean needsEngine(Property holder) {
        return needsEngine(holder, new HashSet<>());
    }

    /**
     * Returns the types that a value of the property may have or contain: containers, map keys, elements, and their
     * subtypes.
     */
    List<Class<?>> containedTypes(Property property) {
        return typesIn(property, true, true, true);
    }

    List<Class<?>> cascadedTypes(Property property) {
        DeclaredRules declared = property.declared();
        return property.exempt()
                ? List.of()
                : typesIn(
                        property,
                        declared.cascadesItself() || property.implicit(),
                        declared.cascadesKeys(),
                        property.cascaded());
    }

    private List<Class<?>> typesIn(Property property, boolean container, boolean keys, boolean elements) {
        JavaType type = property.type();
        return Stream.<@Nullable Class<?>>of(
                        container ? type.getRawClass() : null,
                        keys && type.getKeyType() != null ? type.getKeyType().getRawClass() : null,
                        elements ? property.innermostType() : null,
                        property.declared().customContainerElementType())
                .filter(Objects::nonNull)
                .distinct()
                .flatMap(contained -> withSubtypes(contained).stream())
                .toList();
    }

    Set<Class<?>> withSubtypes(Class<?> type) {
        Set<Class<?>> all = new LinkedHashSet<>(List.of(type));
        if (!Models.isJdkType(type)) {
            models.subtypes(type).forEach(subtype -> all.addAll(withSubtypes(subtype)));
            all.addAll(knownSubtypes.apply(type));
        }
        return all;
    }

    private boolean needsEngine(Property holder, Set<Class<?>> seen) {
        return cascadedTypes(holder).stream().anyMatch(contained -> needsEngine(contained, seen));
    }

    private boolean needsEngine(Class<?> type, Set<Class<?>> seen) {
        if (!seen.add(type)) {
            return false;
        }
        Model model = models.ofClass(type);
        return (!model.validatorIndexes().isEmpty() && !Models.isJdkType(type))
                || model.replacesRule() != null
                || DerivedRuleReader.entityFor(type) != null
                || !ConstructorRules.findMistakes(type).isEmpty()
                || model.constraints().stream()
                        .flatMap(DeclaredRules::withComposingConstraints)
                        .anyMatch(DeclaredRules::needsData)
                || model.properties().stream().anyMatch(p -> hasEngineRules(p) || needsEngine(p, seen));
    }

    static boolean hasEngineRules(Property property) {
        return !property.rules().isEmpty() || property.declared().needsData();
    }
}
