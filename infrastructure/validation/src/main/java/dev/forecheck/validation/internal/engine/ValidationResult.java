package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Loaded;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.location.LocatedViolation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of validating one input. Its violations are in document order.
 *
 * @param locatedErrors the same errors in the same order, with their locations and Bean Validation details
 */
public record ValidationResult(
        @Nullable Object value,
        List<Violation> errors,
        List<Violation> warnings,
        List<LocatedViolation> locatedErrors,
        Loaded loaded) {

    static ValidationResult of(@Nullable Object value, ViolationCollector violations, Loaded loaded) {
        List<LocatedViolation> errors = violations.inDocumentOrder(false);
        return new ValidationResult(
                value, toViolations(errors), toViolations(violations.inDocumentOrder(true)), errors, loaded);
    }

    public Object orThrow() {
        if (value == null || !errors.isEmpty()) {
            throw Problem.invalid(errors, warnings);
        }
        return value;
    }

    private static List<Violation> toViolations(List<LocatedViolation> violations) {
        return violations.isEmpty()
                ? List.of()
                : violations.stream().map(LocatedViolation::toViolation).toList();
    }
}
