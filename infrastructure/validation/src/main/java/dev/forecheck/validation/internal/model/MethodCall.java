package dev.forecheck.validation.internal.model;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call, validated as if its arguments were the properties of one object.
 *
 * @param merged what a patch among the arguments has made of the stored record; it is judged in the patch's place
 */
public record MethodCall(
        Object target,
        Method method,
        Model parameters,
        List<@Nullable Object> arguments,
        @Nullable Object merged) {

    /** The same call with another argument for this parameter. */
    public MethodCall with(Property parameter, @Nullable Object argument) {
        List<@Nullable Object> changed = new ArrayList<>(arguments);
        changed.set(parameter.ordinal(), argument);
        return new MethodCall(target, method, parameters, changed, merged);
    }

    public MethodCall withMerged(@Nullable Object whole) {
        return new MethodCall(target, method, parameters, arguments, whole);
    }
}
