package dev.forecheck.validation.internal.messages;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.location.DocumentLocation;
import dev.forecheck.validation.internal.location.ViolationDetails;
import java.util.function.BooleanSupplier;

/**
 * One failed constraint, with its violation and location.
 *
 * @param hasBuiltInMessage whether the message is a default one, so that a more informative failure of the same value
 *     may replace it
 */
public record ConstraintFailure(
        Violation violation, DocumentLocation location, ViolationDetails details, BooleanSupplier hasBuiltInMessage) {}
