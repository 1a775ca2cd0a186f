package dev.forecheck.validation.internal.location;

import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds what a {@code ConstraintViolation} of Bean Validation tells in addition to its message.
 *
 * @param owner the object that has the value
 * @param constraint the failed constraint, or null if the rule has no annotation
 * @param foundByPlainValidation whether Quarkus' own validation of the method reports the violation too
 */
public record ViolationDetails(
        Supplier<BeanValidationPath> path,
        @Nullable Object value,
        @Nullable Object owner,
        @Nullable ConstraintDescriptor<?> constraint,
        boolean foundByPlainValidation) {}
