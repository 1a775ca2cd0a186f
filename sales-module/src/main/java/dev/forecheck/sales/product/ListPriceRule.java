package dev.forecheck.sales.product;

import dev.forecheck.platform.resource.Write;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violations;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * Warns when a product's list price rises to more than double or falls below half, as it does when the decimal
 * separator is misplaced.
 */
@Singleton
class ListPriceRule implements LocalValidator<ProductInput> {
    @Override
    public void check(ProductInput product, Violations violations) {
        BigDecimal price = product.unitPrice();
        violations
                .stored(ProductInput.class)
                .filter(any -> !Write.isHistory(violations))
                .map(ProductInput::unitPrice)
                .flatMap(listPrice -> price == null ? Optional.empty() : ListPrices.doubt(price, listPrice))
                .ifPresent(warning -> violations.add(warning, "unitPrice"));
    }
}
