package dev.forecheck.sales.order;

import dev.forecheck.platform.resource.Write;
import dev.forecheck.sales.product.Product;
import dev.forecheck.sales.product.ProductsBySku;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** A discontinued product cannot be added to an order, nor a draft with one be confirmed. */
@Singleton
public class DiscontinuedRule implements AsyncValidator<LineInput, Found<String, Product>> {

    @Override
    public Uni<Found<String, Product>> preload(List<LineInput> lines, Lookups lookups) {
        return lookups.load(ProductsBySku.class, lines, LineInput::product);
    }

    @Override
    public void check(LineInput line, Found<String, Product> products, Violations violations) {
        Product product = products.get(line.product());
        if (product != null
                && product.discontinued
                && (Write.commits(violations) || !wasOrdered(product, violations))) {
            violations.add(
                    Write.forgivenInHistory(Violation.error("discontinued").param("value", product.sku), violations),
                    "product");
        }
    }

    private static boolean wasOrdered(Product product, Violations violations) {
        return violations.stored(OrderInput.class).map(OrderInput::lines).orElse(List.of()).stream()
                .anyMatch(line -> product.sku.equals(line.product()));
    }
}
