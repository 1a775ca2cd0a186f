package dev.forecheck.platform.imports;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Optional;

/** A resource whose lines can be imported with their {@code amount} in place of their {@code unitPrice}. */
public interface PricedLines {
    String AMOUNT = "amount";
    String PRICE = "unitPrice";

    /** Empty if the line's other values allow none. */
    Optional<BigDecimal> priceFor(JsonNode line, BigDecimal amount);
}
