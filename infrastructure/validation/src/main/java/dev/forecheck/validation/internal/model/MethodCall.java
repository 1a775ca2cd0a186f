package dev.forecheck.validation.internal.model;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method call, which is validated as if its arguments were the properties of one object.
 *
 * @param merged the result of merging a patch argument with the stored record, which is validated instead of the patch
 */
public record MethodCall(
        Object target,
        Method method,
        Model parameters,
        List<@Nullable Object> arguments,
        @Nullable Object merged) {

    /** Returns a copy of this call with another argument for the parameter. */
    public MethodCall with(Property parameter, @Nullable Object argument) {
        List<@Nullable Object> changed = new ArrayList<>(arguments);
        changed.set(parameter.ordinal(), argument);
        return new MethodCall(target, method, parameters, changed, merged);
    }

    public MethodCall withMerged(@Nullable Object whole) {
        return new MethodCall(target, method, parameters, arguments, whole);
    }
}
