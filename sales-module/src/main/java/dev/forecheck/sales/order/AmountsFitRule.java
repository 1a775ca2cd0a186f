package dev.forecheck.sales.order;

import dev.forecheck.sales.product.Product;
import dev.forecheck.sales.product.ProductsBySku;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Every amount and the total must fit their columns. The prices are those that other rules have loaded. */
@Singleton
public class AmountsFitRule implements LocalValidator<OrderInput> {
    static final BigDecimal LARGEST = new BigDecimal("9999999999999999.99");

    @Override
    public void check(OrderInput order, Violations violations) {
        Found<String, Product> products = violations.found(ProductsBySku.class);
        List<LineInput> lines = order.lines();
        if (lines == null
                || Pricing.total(order, products, line -> Pricing.isSound(violations, line))
                                .compareTo(LARGEST)
                        <= 0) {
            return;
        }
        Violation tooLarge = Violation.error("range").variant("amount").param("max", LARGEST);
        List<Integer> guilty = IntStream.range(0, lines.size())
                .filter(line -> Pricing.isSound(violations, line))
                .filter(line -> Objects.requireNonNullElse(Pricing.amount(lines.get(line), products), LARGEST)
                                .compareTo(LARGEST)
                        > 0)
                .boxed()
                .toList();
        guilty.forEach(line -> violations.add(tooLarge, "lines", line, "quantity"));
        if (guilty.isEmpty()) {
            violations.add(tooLarge, "lines");
        }
    }
}
