package dev.forecheck.sales.order;

import jakarta.persistence.Embeddable;
import java.math.BigDecimal;

@Embeddable
public class OrderLine {
    String product;
    Integer quantity;
    BigDecimal unitPrice;
    BigDecimal discount;
    BigDecimal amount;
}
