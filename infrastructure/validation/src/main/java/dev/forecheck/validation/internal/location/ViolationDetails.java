package dev.forecheck.validation.internal.location;

import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What Bean Validation would tell about a violation, beside its message.
 *
 * @param owner the object that has the value
 * @param constraint null if no annotation stands for the rule
 * @param standard whether Quarkus' own validation of the method reports it too
 */
public record ViolationDetails(
        Supplier<BeanValidationPath> path,
        @Nullable Object value,
        @Nullable Object owner,
        @Nullable ConstraintDescriptor<?> constraint,
        boolean foundByPlainValidation) {}
