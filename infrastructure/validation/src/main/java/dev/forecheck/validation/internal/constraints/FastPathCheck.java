package dev.forecheck.validation.internal.constraints;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Keys;
import dev.forecheck.validation.OnCreate;
import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.engine.Run;
import dev.forecheck.validation.internal.model.MethodCall;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Property;
import jakarta.validation.groups.Default;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The fast path for a valid call that has only standard constraints, meaning those that need no data. It walks the
 * call's objects to confirm that none needs a {@link Run}, and lets Hibernate Validator check them. A call that does
 * not pass goes to a full validation run, which finds out why.
 */
public final class FastPathCheck {
    /**
     * The fast path leaves an input that is deeper or has more objects than these limits to full validation. That also
     * ends a walk through a cycle, or through objects that are shared many times.
     */
    private static final int MAX_DEPTH = 32;

    private static final int MAX_OBJECTS = 100_000;

    private final Engine engine;

    /**
     * Hibernate Validator is started at each of these objects: the call, and those that it does not reach from the
     * call, such as a body without {@code @Valid}.
     */
    private final List<Object> validationRoots = new ArrayList<>(1);

    private int objectCount;
    private boolean usesCreateOrUpdateGroup;

    private FastPathCheck(Engine engine) {
        this.engine = engine;
    }

    public static boolean passes(MethodCall call, Engine engine) {
        FastPathCheck check = new FastPathCheck(engine);
        check.validationRoots.add(call);
        if (!check.hasOnlyStandardRules(call, 0)) {
            return false;
        }
        Class<?>[] groups =
                check.usesCreateOrUpdateGroup ? new Class<?>[] {Default.class, OnCreate.class} : new Class<?>[0];
        for (Object start : check.validationRoots) {
            if (!engine.validator().isValid(start, groups)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasOnlyStandardRules(Object object, int depth) {
        Model model = engine.models().of(object);
        if (!model.hasOnlyStandardRules() || depth > MAX_DEPTH || ++objectCount > MAX_OBJECTS) {
            return false;
        }
        usesCreateOrUpdateGroup |= model.usesCreateOrUpdateGroup();
        for (Property property : model.textProperties()) {
            if (!engine.validator().isLoaded(object, property)
                    || !isStorable(
                            requireNonNull(property.accessor().fieldReader()).apply(object))) {
                return false;
            }
        }
        for (Property property : model.cascadedProperties()) {
            if (!engine.validator().isLoaded(object, property)
                    || !contentHasOnlyStandardRules(
                            property.read(object), property.declared().cascadeDepth(), depth + 1)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns whether a property's value, or every element inside it, has only rules that Hibernate Validator can check
     * alone.
     *
     * @param cascadeDepth how many more containers Hibernate Validator opens; below zero it does not reach this value
     *     at all
     */
    private boolean contentHasOnlyStandardRules(@Nullable Object value, int cascadeDepth, int depth) {
        Collection<?> elements = elementsOf(value);
        if (elements != null) {
            for (Object element : elements) {
                if (!contentHasOnlyStandardRules(element, cascadeDepth - 1, depth)) {
                    return false;
                }
            }
            return true;
        }
        if (value == null) {
            return true;
        }
        if (cascadeDepth < 0) {
            validationRoots.add(value);
        }
        return hasOnlyStandardRules(value, depth);
    }

    private static boolean isStorable(@Nullable Object value) {
        if (value == null || value instanceof String) {
            return value == null || Keys.storable((String) value);
        }
        Collection<?> elements = elementsOf(value);
        return elements != null && elements.stream().allMatch(FastPathCheck::isStorable);
    }

    /**
     * Returns the elements of an array or of one of the JDK's own containers, which have no rules themselves. Returns
     * null for any other value.
     */
    private static @Nullable Collection<?> elementsOf(@Nullable Object value) {
        if (value == null || value instanceof Object[]) {
            return value == null ? null : Arrays.asList((Object[]) value);
        }
        if (value.getClass().getClassLoader() != null) {
            return null;
        }
        if (value instanceof Optional<?> optional) {
            return optional.stream().toList();
        }
        return value instanceof Collection<?> items ? items : value instanceof Map<?, ?> map ? map.values() : null;
    }
}
