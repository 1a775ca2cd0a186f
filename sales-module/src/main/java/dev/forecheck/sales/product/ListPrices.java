package dev.forecheck.sales.product;

import dev.forecheck.validation.Violation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

public final class ListPrices {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private ListPrices() {}

    /** The warning for a price under half or over twice the list price. A product without a price has no measure. */
    public static Optional<Violation> doubt(BigDecimal price, BigDecimal listPrice) {
        boolean far = price.multiply(TWO).compareTo(listPrice) < 0 || price.compareTo(listPrice.multiply(TWO)) > 0;
        if (!far || listPrice.signum() == 0) {
            return Optional.empty();
        }
        BigDecimal shown =
                listPrice.setScale(Math.max(2, listPrice.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
        return Optional.of(Violation.warning("implausible").variant("price").param("listPrice", shown));
    }
}
