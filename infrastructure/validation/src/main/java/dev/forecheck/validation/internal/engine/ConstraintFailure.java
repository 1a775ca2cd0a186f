package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.model.DocumentLocation;
import dev.forecheck.validation.internal.model.ViolationDetails;
import java.util.function.BooleanSupplier;

/**
 * A constraint that did not hold.
 *
 * @param stock whether it has stock wording, and so gives way to a more telling failure of the same value
 */
record ConstraintFailure(
        Violation violation, DocumentLocation location, ViolationDetails details, BooleanSupplier hasBuiltInMessage) {}
