package dev.forecheck.sales.order;

import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.sales.product.ListPrices;
import dev.forecheck.sales.product.Product;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Warns when a new or changed price on an order line is far from the product's list price, which suggests a typo. Only
 * open orders are checked, and not in a write with {@code history=true}, because today's list price says nothing about
 * past prices.
 */
@Singleton
class LinePriceRule implements AsyncValidator<OrderInput, Found<String, Product>> {

    @Override
    public Uni<Found<String, Product>> preload(List<OrderInput> orders, Lookups lookups) {
        List<LineInput> lines = new ArrayList<>();
        orders.forEach(order -> lines.addAll(order.linesToValidate()));
        lines.removeIf(line -> line == null || line.unitPrice() == null);
        return lookups.loadEntities(Product.class, lines, LineInput::product);
    }

    @Override
    public void check(OrderInput order, Found<String, Product> products, Violations violations) {
        List<LineInput> lines = order.open() && !Write.isHistory(violations) ? order.linesToValidate() : List.of();
        Set<List<Object>> storedPrices = new HashSet<>();
        Edits.former(violations, OrderInput.class)
                .ifPresent(old -> old.linesToValidate()
                        .forEach(line -> storedPrices.add(Arrays.asList(line.product(), line.unitPrice()))));
        for (int index = 0; index < lines.size(); index++) {
            LineInput line = lines.get(index);
            BigDecimal price = line == null ? null : line.unitPrice();
            Product product = price == null ? null : products.get(line.product());
            if (product != null && price != null && !storedPrices.contains(List.<Object>of(product.sku, price))) {
                int lineIndex = index;
                ListPrices.doubt(price, product.unitPrice)
                        .ifPresent(warning -> violations.add(warning, "lines", lineIndex, "unitPrice"));
            }
        }
    }
}
