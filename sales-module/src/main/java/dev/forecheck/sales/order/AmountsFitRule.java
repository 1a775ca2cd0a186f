package dev.forecheck.sales.order;

import dev.forecheck.sales.product.Product;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;

/** Refuses an order if the amount of a line, or the total, is too large for its database column. */
@Singleton
public class AmountsFitRule implements AsyncValidator<OrderInput, Found<String, Product>> {
    static final BigDecimal MAX_AMOUNT = new BigDecimal("9999999999999999.99");

    @Override
    public Uni<Found<String, Product>> preload(List<OrderInput> orders, Lookups lookups) {
        return Pricing.preload(orders, lookups);
    }

    @Override
    public void check(OrderInput order, Found<String, Product> products, Violations violations) {
        Pricing pricing = Pricing.of(order, violations);
        if (pricing.total().compareTo(MAX_AMOUNT) <= 0
                || pricing.totalOfValidLines(violations).compareTo(MAX_AMOUNT) <= 0) {
            return;
        }
        Violation tooLarge = Violation.error("range").variant("amount").param("max", MAX_AMOUNT);
        List<Integer> oversizedLines = pricing.validLines(violations)
                .filter(line -> pricing.amountOrZero(line).compareTo(MAX_AMOUNT) > 0)
                .boxed()
                .toList();
        oversizedLines.forEach(line -> violations.add(tooLarge, "lines", line, "quantity"));
        if (oversizedLines.isEmpty()) {
            violations.add(tooLarge, "lines");
        }
    }
}
