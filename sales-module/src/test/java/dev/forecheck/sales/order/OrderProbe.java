package dev.forecheck.sales.order;

import dev.forecheck.sales.Sales;
import dev.forecheck.validation.Validated;
import io.quarkus.hibernate.reactive.panache.common.WithTransaction;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestQuery;

/** A record with lines, a generated key and a life cycle, written through Panache. */
@Path("/api/sales/probes/of/orders")
public class OrderProbe {
    @POST
    @Validated
    @WithTransaction(Sales.NAME)
    public Uni<Order> place(OrderInput input) {
        Order order = new Order();
        order.customer = input.customer();
        order.lines = new ArrayList<>();
        input.lines().forEach(line -> order.lines.add(line(line.product(), line.quantity())));
        return order.<Order>persistAndFlush().invoke(() -> order.lines.add(line(order.lines.get(0).product, 5)));
    }

    @POST
    @Path("{number}")
    @WithTransaction(Sales.NAME)
    public Uni<Order> change(String number, @RestQuery Integer quantity, @RestQuery OrderStatus status) {
        return Order.<Order>findById(number).invoke(order -> {
            order.lines.get(0).quantity = Objects.requireNonNullElse(quantity, order.lines.get(0).quantity);
            order.status = Objects.requireNonNullElse(status, order.status);
        });
    }

    private static OrderLine line(String product, int quantity) {
        OrderLine line = new OrderLine();
        line.product = product;
        line.quantity = quantity;
        return line;
    }
}
