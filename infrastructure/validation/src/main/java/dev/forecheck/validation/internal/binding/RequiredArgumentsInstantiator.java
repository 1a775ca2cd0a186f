package dev.forecheck.validation.internal.binding;

import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.impl.PropertyValueBuffer;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.location.DocumentLocation;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reports every required creator argument that is missing, and still creates the object so that its rules can be
 * checked.
 */
final class RequiredArgumentsInstantiator extends ValueInstantiator.Delegating {
    RequiredArgumentsInstantiator(ValueInstantiator instantiator) {
        super(instantiator);
    }

    static boolean hasRequiredArguments(ValueInstantiator instantiator, DeserializationConfig config) {
        return instantiator.canCreateFromObjectWith()
                && Arrays.stream(instantiator.getFromObjectArguments(config))
                        .anyMatch(argument -> isRequired(argument, config));
    }

    @Override
    public @Nullable Object createFromObjectWith(
            DeserializationContext context, SettableBeanProperty[] arguments, PropertyValueBuffer given)
            throws IOException {
        BindingPass pass = BindingPass.of(context);
        for (SettableBeanProperty argument : arguments) {
            if (pass != null && isRequired(argument, context.getConfig()) && !given.hasParameter(argument)) {
                DocumentLocation location =
                        pass.currentFrame().location.member(argument.getName(), argument.getCreatorIndex());
                pass.errors().add(Violation.error("required"), location);
                Class<?> type = argument.getType().getRawClass();
                given.assignParameter(argument, type.isPrimitive() ? ClassUtil.defaultValue(type) : null);
            }
        }
        return super.createFromObjectWith(context, arguments, given);
    }

    private static boolean isRequired(@Nullable SettableBeanProperty argument, DeserializationConfig config) {
        return argument != null
                && argument.getInjectableValueId() == null
                && (argument.isRequired()
                        || config.isEnabled(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES));
    }
}
