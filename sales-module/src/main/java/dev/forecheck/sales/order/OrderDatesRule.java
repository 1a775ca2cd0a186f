package dev.forecheck.sales.order;

import dev.forecheck.platform.resource.DateOrder;
import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.resource.Today;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import jakarta.inject.Singleton;
import java.time.LocalDate;

/**
 * Refuses a required date or a shipped date before the order date. An order date more than a year ahead and a shipped
 * date in the future give warnings, since they are probably typos.
 */
@Singleton
public class OrderDatesRule implements LocalValidator<OrderInput> {

    @Override
    public void check(OrderInput order, Violations violations) {
        DateOrder.require(order.orderDate(), "orderDate", order.requiredDate(), "requiredDate", violations);
        DateOrder.require(order.orderDate(), "orderDate", order.shippedDate(), "shippedDate", violations);
        if (Edits.touch(violations, order, OrderInput::orderDate)) {
            DateOrder.doubtFarAhead(order.orderDate(), "orderDate", violations);
        }
        LocalDate shipped = order.shippedDate();
        if (shipped != null
                && shipped.isAfter(Today.date())
                && (Write.takes("ship", violations) || Edits.touch(violations, order, OrderInput::shippedDate))) {
            violations.add(Violation.warning("implausible").variant("shipped"), "shippedDate");
        }
    }
}
