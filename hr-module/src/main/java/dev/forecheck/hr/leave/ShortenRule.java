package dev.forecheck.hr.leave;

import dev.forecheck.platform.resource.Write;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import jakarta.inject.Singleton;
import java.time.LocalDate;

/**
 * Requires the step {@code shorten} to move the end of approved leave to an earlier day. A later end would add days
 * that nobody has approved.
 */
@Singleton
class ShortenRule implements LocalValidator<LeaveInput> {
    static final String STEP = "shorten";

    @Override
    public void check(LeaveInput leave, Violations violations) {
        LocalDate to = leave.to();
        violations
                .stored(LeaveInput.class)
                .map(LeaveInput::to)
                .filter(approved -> Write.takes(STEP, violations) && to != null && !to.isBefore(approved))
                .ifPresent(approved -> violations.add(
                        Violation.error("range").variant("shorten").param("max", approved.minusDays(1)), "to"));
    }
}
