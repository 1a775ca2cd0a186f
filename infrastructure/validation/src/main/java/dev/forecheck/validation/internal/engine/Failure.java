package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.model.Cause;
import dev.forecheck.validation.internal.model.Place;
import java.util.function.BooleanSupplier;

/**
 * A constraint that did not hold.
 *
 * @param stock whether it has stock wording, and so gives way to a more telling failure of the same value
 */
record Failure(Violation violation, Place location, Cause details, BooleanSupplier hasBuiltInMessage) {}
