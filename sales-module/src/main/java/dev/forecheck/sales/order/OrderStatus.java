package dev.forecheck.sales.order;

public enum OrderStatus {
    DRAFT,
    CONFIRMED,
    SHIPPED,
    PAID,
    CANCELLED;

    /** Returns whether an order in this status counts against the customer's credit limit. */
    boolean isOwed() {
        return this == CONFIRMED || this == SHIPPED;
    }
}
