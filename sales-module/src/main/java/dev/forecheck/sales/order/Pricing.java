package dev.forecheck.sales.order;

import dev.forecheck.sales.product.Product;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Loaded;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Calculates an order's prices, line amounts and total, once in each validation run. A line without a price takes its
 * product's list price. A line's amount is rounded half-up to cents, and the total is the sum of the rounded amounts. A
 * line has no amount if its quantity is missing, or if it has neither a price nor a known product.
 */
final class Pricing {
    private static final BigDecimal ZERO_AMOUNT = BigDecimal.ZERO.setScale(2);

    private final @Nullable BigDecimal[] prices;
    private final @Nullable BigDecimal[] amounts;
    private BigDecimal total = ZERO_AMOUNT;

    private Pricing(List<LineInput> lines, Found<String, Product> products) {
        prices = new BigDecimal[lines.size()];
        amounts = new BigDecimal[lines.size()];
        for (int index = 0; index < lines.size(); index++) {
            LineInput line = lines.get(index);
            BigDecimal price = line == null ? null : price(line, products);
            Integer quantity = line == null ? null : line.quantity();
            prices[index] = price;
            if (price != null && quantity != null) {
                BigDecimal discountFactor =
                        BigDecimal.ONE.subtract(Objects.requireNonNullElse(line.discount(), BigDecimal.ZERO));
                amounts[index] = price.multiply(BigDecimal.valueOf(quantity))
                        .multiply(discountFactor)
                        .setScale(2, RoundingMode.HALF_UP);
                total = total.add(amounts[index]);
            }
        }
    }

    /**
     * Loads the products of the lines that have no price, since their list price is the default. {@code @Exists} alone
     * is not enough, because it does not load a product that an update leaves unchanged.
     */
    static Uni<Found<String, Product>> preload(List<OrderInput> orders, Lookups lookups) {
        List<LineInput> lines = new ArrayList<>();
        orders.forEach(order -> lines.addAll(order.linesToValidate()));
        return lookups.loadEntities(Product.class, lines, line -> line.unitPrice() == null ? line.product() : null);
    }

    static Pricing of(OrderInput order, Loaded loaded) {
        return loaded.once(
                order, Pricing.class, () -> new Pricing(order.linesToValidate(), loaded.foundEntities(Product.class)));
    }

    /**
     * Derives a unit price from a line's amount, for imports that have only the amount. The result is the price with
     * two or else three decimals that gives exactly this amount, or else the nearest price with four decimals. It is
     * empty if the quantity after the discount is not positive.
     */
    static Optional<BigDecimal> priceFor(BigDecimal amount, BigDecimal quantity, BigDecimal discount) {
        BigDecimal units = quantity.multiply(BigDecimal.ONE.subtract(discount));
        if (units.signum() <= 0) {
            return Optional.empty();
        }
        BigDecimal cents = amount.setScale(2, RoundingMode.HALF_UP);
        return Stream.of(2, 3)
                .map(decimals -> amount.divide(units, decimals, RoundingMode.HALF_UP))
                .filter(price ->
                        price.multiply(units).setScale(2, RoundingMode.HALF_UP).compareTo(cents) == 0)
                .findFirst()
                .or(() -> Optional.of(amount.divide(units, 4, RoundingMode.HALF_UP)));
    }

    int lineCount() {
        return amounts.length;
    }

    @Nullable
    BigDecimal price(int line) {
        return prices[line];
    }

    @Nullable
    BigDecimal amount(int line) {
        return amounts[line];
    }

    BigDecimal amountOrZero(int line) {
        return Objects.requireNonNullElse(amounts[line], ZERO_AMOUNT);
    }

    BigDecimal total() {
        return total;
    }

    /**
     * Returns the indexes of the lines whose quantity, price and discount passed their constraints. Rules on amounts
     * use only these, so that one invalid value does not cause a second error.
     */
    IntStream validLines(Violations violations) {
        return IntStream.range(0, violations.failed("lines") ? 0 : amounts.length)
                .filter(line -> !violations.failed("lines", line, "quantity")
                        && !violations.failed("lines", line, "unitPrice")
                        && !violations.failed("lines", line, "discount"));
    }

    BigDecimal totalOfValidLines(Violations violations) {
        return validLines(violations).mapToObj(this::amountOrZero).reduce(ZERO_AMOUNT, BigDecimal::add);
    }

    private static @Nullable BigDecimal price(LineInput line, Found<String, Product> products) {
        Product product = line.unitPrice() == null ? products.get(line.product()) : null;
        return product == null ? line.unitPrice() : product.unitPrice;
    }
}
