package dev.forecheck.sales.product;

import dev.forecheck.validation.Violation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

public final class ListPrices {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private ListPrices() {}

    /** The warning for a price under half or over twice the list price. A product without a price has no measure. */
    public static Optional<Violation> doubt(BigDecimal price, BigDecimal listed) {
        boolean far = price.multiply(TWO).compareTo(listed) < 0 || price.compareTo(listed.multiply(TWO)) > 0;
        if (!far || listed.signum() == 0) {
            return Optional.empty();
        }
        BigDecimal shown =
                listed.setScale(Math.max(2, listed.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
        return Optional.of(Violation.warning("implausible").variant("price").param("listPrice", shown));
    }
}
