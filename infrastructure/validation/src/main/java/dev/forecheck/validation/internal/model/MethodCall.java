package dev.forecheck.validation.internal.model;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call, validated as if its arguments were the properties of one object. */
public record MethodCall(Object target, Method method, Model parameters, List<@Nullable Object> arguments) {

    /** The same call with another argument for this parameter. */
    public MethodCall with(Property parameter, @Nullable Object argument) {
        List<@Nullable Object> changed = new ArrayList<>(arguments);
        changed.set(parameter.ordinal(), argument);
        return new MethodCall(target, method, parameters, changed);
    }
}
