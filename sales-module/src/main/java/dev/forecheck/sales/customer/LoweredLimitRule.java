package dev.forecheck.sales.customer;

import dev.forecheck.platform.resource.Edits;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Facts;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Warns when a credit limit is set below what the customer already owes. */
@Singleton
public class LoweredLimitRule implements AsyncValidator<CustomerInput, Found<String, Customer>> {

    @Override
    public Uni<Found<String, Customer>> preload(List<CustomerInput> inputs, Lookups lookups) {
        return lookups.loadEntities(
                Customer.class,
                inputs,
                input -> isLowered(input, lookups.stored(input), lookups) ? input.code() : null);
    }

    @Override
    public void check(CustomerInput input, Found<String, Customer> customers, Violations violations) {
        BigDecimal limit = input.creditLimit();
        if (limit == null || !isLowered(input, violations.stored(CustomerInput.class), violations)) {
            return;
        }
        Customer customer = customers.get(input.code());
        if (customer != null && customer.exposure.compareTo(limit) > 0) {
            violations.add(
                    Violation.warning("credit_limit")
                            .variant("lowered")
                            .param("limit", limit)
                            .param("exposure", customer.exposure)
                            .param("excess", customer.exposure.subtract(limit)),
                    "creditLimit");
        }
    }

    private static boolean isLowered(CustomerInput input, Optional<CustomerInput> stored, Facts facts) {
        BigDecimal limit = input.creditLimit();
        return limit != null
                && stored.isPresent()
                && stored.filter(any -> !Edits.isReview(facts))
                        .map(CustomerInput::creditLimit)
                        .map(old -> limit.compareTo(old) < 0)
                        .orElse(true);
    }
}
