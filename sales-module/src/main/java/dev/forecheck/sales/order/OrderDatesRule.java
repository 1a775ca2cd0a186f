package dev.forecheck.sales.order;

import dev.forecheck.platform.resource.DateOrder;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violations;
import jakarta.inject.Singleton;

@Singleton
public class OrderDatesRule implements LocalValidator<OrderInput> {

    @Override
    public void check(OrderInput order, Violations violations) {
        DateOrder.require(order.orderDate(), "orderDate", order.requiredDate(), "requiredDate", violations);
        DateOrder.require(order.orderDate(), "orderDate", order.shippedDate(), "shippedDate", violations);
    }
}
