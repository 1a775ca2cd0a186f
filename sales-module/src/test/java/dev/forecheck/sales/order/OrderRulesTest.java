package dev.forecheck.sales.order;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.sales.customer.Customer;
import dev.forecheck.sales.customer.CustomersByCode;
import dev.forecheck.sales.product.Product;
import dev.forecheck.sales.product.ProductsBySku;
import dev.forecheck.sales.rep.ActiveRepRule;
import dev.forecheck.sales.rep.SalesRep;
import dev.forecheck.sales.rep.SalesReps;
import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OrderRulesTest {
    private final Customer shop = new Customer();
    private final Product tea = new Product();
    private final ValidationKit kit = ValidationKit.of(
                    new BlockedCustomerRule(),
                    new DiscontinuedRule(),
                    new CreditLimitRule(),
                    new AmountsFitRule(),
                    new OrderDatesRule(),
                    new ActiveRepRule())
            .with(CustomersByCode.class, Map.of("SHOP", shop))
            .with(ProductsBySku.class, Map.of("TEA", tea))
            .with(SalesReps.class, Map.of("7", new SalesRep("7", false)));

    OrderRulesTest() {
        shop.code = "SHOP";
        shop.creditLimit = new BigDecimal("100");
        tea.sku = "TEA";
        tea.unitPrice = BigDecimal.TEN;
    }

    @Test
    void allRulesShareOneCallOfEachLookup() {
        shop.blocked = true;
        tea.discontinued = true;

        assertThat(kit.check(order("7", line("tea", 1), line("coffee", 1))))
                .containsExactly(
                        "/customer blocked",
                        "/salesRep inactive",
                        "/lines/0/product discontinued",
                        "/lines/1/product not_found");
        assertThat(List.of(
                        kit.calls(CustomersByCode.class), kit.calls(ProductsBySku.class), kit.calls(SalesReps.class)))
                .containsExactly(1, 1, 1);
    }

    @Test
    void anUnchangedRepIsNotEvenAskedAbout() {
        tea.discontinued = true;

        assertThat(kit.check(Candidate.of(order("7", line("TEA", 1))).replacing(order("7", line("TEA", 2)))))
                .isEmpty();
        assertThat(kit.calls(SalesReps.class)).isZero();
    }

    @Test
    void theCreditLimitCountsEarlierAcceptedOrdersOnly() {
        shop.exposure = new BigDecimal("20");
        List<OrderInput> orders = List.of(
                order(null, line("TEA", 5)),
                order("8", line("TEA", 3)),
                order(null, line("TEA", 4)),
                order(null, line("TEA", 3)));

        assertThat(kit.checkAll(orders.stream().map(Candidate::of).toList()))
                .containsExactly(
                        List.of(), List.of("/salesRep not_found"), List.of("/customer credit_limit"), List.of());
    }

    private static OrderInput order(String rep, LineInput... lines) {
        return new OrderInput(null, "shop", null, rep, null, null, null, OrderStatus.CONFIRMED, List.of(lines));
    }

    private static LineInput line(String product, int quantity) {
        return new LineInput(product, quantity, null, null);
    }
}
