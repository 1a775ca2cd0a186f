package dev.forecheck.sales.customer;

import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import jakarta.inject.Singleton;
import java.util.Optional;

/**
 * Refuses a {@code blockedReason} on a customer who is not blocked, since it would be dropped. The stored reason is
 * allowed, so that a client can unblock a customer without also clearing the reason.
 */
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
