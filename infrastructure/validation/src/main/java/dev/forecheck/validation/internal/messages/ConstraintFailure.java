package dev.forecheck.validation.internal.messages;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.location.DocumentLocation;
import dev.forecheck.validation.internal.location.ViolationDetails;
import java.util.function.BooleanSupplier;

/**
 * A constraint that did not hold.
 *
 * @param stock whether it has stock wording, and so gives way to a more telling failure of the same value
 */
public record ConstraintFailure(
        Violation violation, DocumentLocation location, ViolationDetails details, BooleanSupplier hasBuiltInMessage) {}
