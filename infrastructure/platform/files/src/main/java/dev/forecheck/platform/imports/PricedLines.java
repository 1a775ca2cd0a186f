package dev.forecheck.platform.imports;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * A resource implements this interface so that its lines can be imported with their {@code amount} instead of their
 * {@code unitPrice}.
 */
public interface PricedLines {
    /** This is the name of the line's field that holds the computed amount of the whole line. */
    String AMOUNT = "amount";

    /** This is the name of the line's field that holds the price of one unit. */
    String PRICE = "unitPrice";

    /**
     * Returns the unit price at which a line comes to the given amount, or nothing if no price can be derived from the
     * line's other values.
     */
    Optional<BigDecimal> priceFor(JsonNode line, BigDecimal amount);
}
