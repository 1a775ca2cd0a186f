package dev.forecheck.validation.internal.rest;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Calls methods by reflection as if they were called directly. */
final class ReflectiveCalls {
    private ReflectiveCalls() {}

    /**
     * Calls a method by reflection, and throws the method's own exception instead of an
     * {@code InvocationTargetException}.
     */
    static @Nullable Object call(Method method, Object target, @Nullable Object[] arguments) throws Exception {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof Exception thrown ? thrown : e;
        }
    }
}
