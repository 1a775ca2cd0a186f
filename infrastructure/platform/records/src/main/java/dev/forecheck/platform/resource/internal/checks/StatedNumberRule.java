package dev.forecheck.platform.resource.internal.checks;

import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violations;
import jakarta.inject.Singleton;

/** Warns if a caller has sent a number for a computed field, and the record is stored with another one. */
@Singleton
class StatedNumberRule implements LocalValidator<RecordInput> {
    @Override
    public void check(RecordInput input, Violations violations) {
        violations.fact(StatedNumbers.class).ifPresent(stated -> stated.compare(input, violations));
    }
}
