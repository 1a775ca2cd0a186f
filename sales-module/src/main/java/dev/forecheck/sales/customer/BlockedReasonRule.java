package dev.forecheck.sales.customer;

import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import jakarta.inject.Singleton;
import java.util.Optional;

/** A reason is not given in vain. The old one may stay in the input that lifts a block. */
@Singleton
class BlockedReasonRule implements LocalValidator<CustomerInput> {
    @Override
    public void check(CustomerInput customer, Violations violations) {
        String reason = customer.blockedReason();
        Optional<String> former = violations.stored(CustomerInput.class).map(CustomerInput::blockedReason);
        if (reason != null && Boolean.FALSE.equals(customer.blocked()) && !former.equals(Optional.of(reason))) {
            violations.add(Violation.error("required").variant("blocked"), "blocked");
        }
    }
}
