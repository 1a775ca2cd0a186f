package dev.forecheck.validation.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Keys;
import dev.forecheck.validation.OnCreate;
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
 * The short way for a valid call that has only stock constraints. It goes through the call's objects to see that none
 * needs a {@link Run}, and lets Hibernate Validator judge them. Whatever it does not pass goes to a run, which finds out why.
 */
final class QuickCheck {
    /** These bounds also end the way through a cycle, or through objects that are shared many times. */
    private static final int MOST_DEPTH = 32;

    private static final int MOST_OBJECTS = 100_000;

    private final Engine engine;

    /** The objects that Hibernate Validator does not reach from the call, such as a body without {@code @Valid}. */
    private final List<Object> starts = new ArrayList<>(1);

    private int objects;
    private boolean tellsCreateFromUpdate;

    private QuickCheck(Engine engine) {
        this.engine = engine;
    }

    static boolean passes(MethodCall call, Engine engine) {
        QuickCheck check = new QuickCheck(engine);
        check.starts.add(call);
        if (!check.isStock(call, 0)) {
            return false;
        }
        Class<?>[] groups =
                check.tellsCreateFromUpdate ? new Class<?>[] {Default.class, OnCreate.class} : new Class<?>[0];
        for (Object start : check.starts) {
            if (!engine.validator.isValid(start, groups)) {
                return false;
            }
        }
        return true;
    }

    private boolean isStock(Object object, int depth) {
        Model model = engine.models().of(object);
        if (!model.isStock() || depth > MOST_DEPTH || ++objects > MOST_OBJECTS) {
            return false;
        }
        tellsCreateFromUpdate |= model.tellsCreateFromUpdate();
        for (Property property : model.texts()) {
            if (!engine.validator.isLoaded(object, property)
                    || !isStorable(requireNonNull(property.accessor().stored()).apply(object))) {
                return false;
            }
        }
        for (Property property : model.cascades()) {
            if (!engine.validator.isLoaded(object, property)
                    || !holdsStock(property.read(object), property.declared().reach(), depth + 1)) {
                return false;
            }
        }
        return true;
    }

    /** @param reach how many more containers Hibernate Validator opens; below zero it does not get here at all */
    private boolean holdsStock(@Nullable Object value, int reach, int depth) {
        Collection<?> elements = elementsOf(value);
        if (elements != null) {
            for (Object element : elements) {
                if (!holdsStock(element, reach - 1, depth)) {
                    return false;
                }
            }
            return true;
        }
        if (value == null) {
            return true;
        }
        if (reach < 0) {
            starts.add(value);
        }
        return isStock(value, depth);
    }

    private static boolean isStorable(@Nullable Object value) {
        if (value == null || value instanceof String) {
            return value == null || Keys.storable((String) value);
        }
        Collection<?> elements = elementsOf(value);
        return elements != null && elements.stream().allMatch(QuickCheck::isStorable);
    }

    /** Null unless the value is one of the JDK's own containers, which have no rules themselves. */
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
