package dev.forecheck.validation.internal.model;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call, validated as if its arguments were the properties of one object. */
public record MethodCall(Object target, Method method, Model parameters, List<@Nullable Object> arguments) {}
