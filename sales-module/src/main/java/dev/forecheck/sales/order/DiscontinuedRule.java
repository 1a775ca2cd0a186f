package dev.forecheck.sales.order;

import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.sales.product.Product;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Refuses to add a discontinued product to an order, to raise its quantity, or to confirm a draft that contains it. The
 * quantity that is already stored may stay, so that the order can still be edited and completed.
 */
@Singleton
public class DiscontinuedRule implements AsyncValidator<OrderInput, Found<String, Product>> {

    @Override
    public Uni<Found<String, Product>> preload(List<OrderInput> orders, Lookups lookups) {
        List<LineInput> lines = new ArrayList<>();
        orders.forEach(order -> lines.addAll(order.linesToValidate()));
        return lookups.loadEntities(Product.class, lines, LineInput::product);
    }

    @Override
    public void check(OrderInput order, Found<String, Product> products, Violations violations) {
        List<LineInput> lines = order.linesToValidate();
        Map<String, Long> ordered = new HashMap<>();
        for (int index = 0; index < lines.size(); index++) {
            LineInput line = lines.get(index);
            Product product = line == null ? null : products.get(line.product());
            if (product == null || !product.discontinued) {
                continue;
            }
            Violation discontinued = Violation.error("discontinued").param("value", product.sku);
            long storedQuantity = Write.commits(violations)
                    ? 0
                    : violations
                            .stored(OrderInput.class)
                            .map(old -> violations
                                    .once(old, Quantities.class, () -> Quantities.of(old))
                                    .bySku()
                                    .get(product.sku))
                            .orElse(0L);
            if (storedQuantity == 0 || ordered.merge(product.sku, quantity(line), Long::sum) > storedQuantity) {
                violations.add(
                        Write.forgivenInHistory(
                                storedQuantity == 0
                                        ? discontinued
                                        : discontinued.variant("more").param("max", storedQuantity),
                                violations),
                        "lines",
                        index,
                        "product");
            } else if (Edits.isReview(violations) && order.open()) {
                violations.add(discontinued.asWarning(), "lines", index, "product");
            }
        }
    }

    private record Quantities(Map<String, Long> bySku) {
        static Quantities of(OrderInput stored) {
            return new Quantities(stored.linesToValidate().stream()
                    .collect(Collectors.toMap(LineInput::product, DiscontinuedRule::quantity, Long::sum)));
        }
    }

    private static long quantity(LineInput line) {
        return Math.max(0, Objects.requireNonNullElse(line.quantity(), 0));
    }
}
