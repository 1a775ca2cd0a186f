package dev.forecheck.sales.product;

import dev.forecheck.validation.Violation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** Compares a price with a list price to detect typos, for the rules on products and on order lines. */
public final class ListPrices {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private ListPrices() {}

    /**
     * Returns a warning if the price is less than half or more than twice the list price. A list price of zero gives no
     * warning, since there is nothing to compare with.
     */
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
