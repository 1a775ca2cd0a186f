package dev.forecheck.validation;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method call, validated as if its arguments were the properties of one object. */
record Invocation(Object target, Method method, List<@Nullable Object> arguments) {}
