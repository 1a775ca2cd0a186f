package dev.forecheck.sales.order;

import dev.forecheck.sales.product.Product;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Violations;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line's amount is rounded half-up to cents, and an order's total is the sum of the rounded amounts. */
final class Pricing {
    private Pricing() {}

    /** Null while a value is missing or the product, whose price is the default, is unknown. */
    static @Nullable BigDecimal amount(@Nullable LineInput line, Found<String, Product> products) {
        return line == null
                ? null
                : amount(line.quantity(), price(line.unitPrice(), line.product(), products), line.discount());
    }

    static @Nullable BigDecimal amount(
            @Nullable Integer quantity, @Nullable BigDecimal price, @Nullable BigDecimal discount) {
        if (quantity == null || price == null) {
            return null;
        }
        BigDecimal gross = price.multiply(BigDecimal.valueOf(quantity));
        return (discount == null ? gross : gross.multiply(BigDecimal.ONE.subtract(discount)))
                .setScale(2, RoundingMode.HALF_UP);
    }

    static @Nullable BigDecimal price(
            @Nullable BigDecimal given, @Nullable String sku, Found<String, Product> products) {
        Product product = given == null ? products.get(sku) : null;
        return product == null ? given : product.unitPrice;
    }

    /** The sum of the lines that can be priced and that passed their local rules. */
    static BigDecimal total(OrderInput order, Found<String, Product> products, java.util.function.IntPredicate counts) {
        List<LineInput> lines = order.lines() == null ? List.of() : order.lines();
        BigDecimal total = BigDecimal.ZERO.setScale(2);
        for (int index = 0; index < lines.size(); index++) {
            BigDecimal amount = counts.test(index) ? amount(lines.get(index), products) : null;
            total = amount == null ? total : total.add(amount);
        }
        return total;
    }

    static boolean isSound(Violations violations, int line) {
        return !violations.failed("lines")
                && !violations.failed("lines", line, "quantity")
                && !violations.failed("lines", line, "unitPrice")
                && !violations.failed("lines", line, "discount");
    }
}
