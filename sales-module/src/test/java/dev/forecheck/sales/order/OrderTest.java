package dev.forecheck.sales.order;

import static dev.forecheck.sales.Given.CUSTOMERS;
import static dev.forecheck.sales.Given.ORDERS;
import static dev.forecheck.sales.Given.PRODUCTS;
import static dev.forecheck.sales.Given.orderOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.sales.SalesTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OrderTest extends SalesTest {
    private String customer;
    private String product;

    @BeforeEach
    void stock() {
        customer = given.customer("");
        product = given.product("");
    }

    @Test
    void fillsDefaultsAndRoundsEachLineHalfUp() {
        Answer order = api.post(
                        ORDERS,
                        "{customer: ' %s ', lines: [{product: '%s', quantity: 2}, {product: '%2$s', quantity: 1, unitPrice: 0.0100, discount: 0.5}]}",
                        customer.toLowerCase(),
                        product.toLowerCase())
                .expect(201);

        assertThat(order.at("/number")).matches("SO-\\d+");
        assertThat(order.at("/customer")).isEqualTo(customer);
        assertThat(order.at("/status")).isEqualTo("CONFIRMED");
        assertThat(order.at("/orderDate")).isEqualTo(LocalDate.now().toString());
        assertThat(order.json().at("/lines/0"))
                .isEqualTo(Json.object(
                        "{product: '%s', quantity: 2, unitPrice: 10.00, discount: 0.00, amount: 20.00}", product));
        assertThat(order.at("/lines/1/amount")).isEqualTo("0.01");
        assertThat(order.at("/total")).isEqualTo("20.01");
        Answer read = api.get(order.header("Location"));
        ObjectNode stored = ((ObjectNode) order.json()).without("warnings");
        assertThat(read.json()).isEqualTo(stored);
        assertThat(read.header("ETag")).isEqualTo(order.header("ETag"));
        assertThat(api.get(ORDERS + "?customer=" + customer.toLowerCase())
                        .json()
                        .at("/items/0"))
                .isEqualTo(stored);
    }

    @Test
    void reportsUnknownProductsWhereTheyStand() {
        ObjectNode order = ofLines(200);
        ((ObjectNode) order.at("/lines/3")).put("product", "nope-a");
        ((ObjectNode) order.at("/lines/150")).put("product", "nope-b");

        api.post(ORDERS, order).refused("/lines/3/product not_found", "/lines/150/product not_found");
    }

    @Test
    @Tag("slow")
    void aThousandLinesCostTheStatementsOfOne() {
        ObjectNode large = ofLines(1000);
        IntStream.range(0, 50)
                .forEach(i -> ((ObjectNode) large.at("/lines/" + i * 20)).put("product", given.product("")));

        for (String query : List.of("?dryRun=true", "")) {
            int status = query.isEmpty() ? 201 : 200;
            long one =
                    sql.statementsOf(() -> api.post(ORDERS + query, ofLines(1)).expect(status));
            long thousand =
                    sql.statementsOf(() -> api.post(ORDERS + query, large).expect(status));

            assertThat(thousand).isEqualTo(one).isEqualTo(query.isEmpty() ? 4 : 2);
        }
    }

    @Test
    void refusesTooManyLinesWithoutLookingAtThem() {
        ObjectNode order = ofLines(1001);
        ((ObjectNode) order.at("/lines/0")).put("product", "nope");

        assertThat(api.post(ORDERS, order).refused("/lines length").at("/errors/0/detail"))
                .contains("1000");
    }

    @Test
    void reportsEveryKindOfErrorAtOnceInDocumentOrder() {
        api.post(
                        ORDERS,
                        "{lines: [null, {quantity: 2147483648, product: '%s', unitPrice: 1.00001}, {product: '%s', quantity: 1.5, discount: 2}],"
                                + " custmer: 1, orderDate: '2025-03-02', requiredDate: '2025-03-01', salesRep: 'nobody'}",
                        given.product("discontinued: true"),
                        product)
                .refused(
                        "/lines/0 required",
                        "/lines/1/quantity range",
                        "/lines/1/product discontinued",
                        "/lines/1/unitPrice range",
                        "/lines/2/quantity type",
                        "/lines/2/discount range",
                        "/custmer unknown_field",
                        "/requiredDate date_order",
                        "/salesRep not_found",
                        "/customer required");
    }

    @Test
    void refusesAmountsTooLargeForTheirColumns() {
        String line = "{product: '" + product + "', unitPrice: 99999999999999, quantity: %d}";

        api.post(ORDERS, "{customer: '%s', lines: [%s]}", customer, line.formatted(2147483647))
                .refused("/lines/0/quantity range");
        api.post(ORDERS, "{customer: '%s', lines: [%s, %2$s]}", customer, line.formatted(60))
                .refused("/lines range");
        api.post(ORDERS, "{customer: '%s', lines: [%s]}", customer, line.formatted(60))
                .expect(201);
    }

    @Test
    void aReferenceIsUniquePerCustomer() {
        String first = given.order(orderOf(customer, product, 1).put("customerReference", "PO-1"));

        api.post(ORDERS, orderOf(customer, product, 1).put("customerReference", "po-1"))
                .refused("/customerReference not_unique");
        String other = given.order(orderOf(given.customer(""), product, 1).put("customerReference", "PO-1"));
        api.patch(other, "{customer: '%s'}", customer).refused("/customerReference not_unique");
        api.patch(first, "{requiredDate: '2199-01-01'}").expect(200);
    }

    @Test
    void generatedNumbersStepOverSuppliedOnes() {
        long last = Long.parseLong(api.post(ORDERS, ofLines(1)).at("/number").substring(3));
        IntStream.rangeClosed(1, 10).forEach(i -> given.order(ofLines(1).put("number", "SO-" + (last + i))));

        assertThat(api.post(ORDERS, ofLines(1)).expect(201).at("/number")).isEqualTo("SO-" + (last + 11));
    }

    @Test
    void historyTurnsTodaysObjectionsIntoWarnings() {
        ObjectNode order = orderOf(
                        given.customer("blocked: true, creditLimit: 1"), given.product("discontinued: true"), 1)
                .put("salesRep", reps.dismiss(key()))
                .put("orderDate", "2020-05-01")
                .put("shippedDate", "2020-05-02");
        String[] objections = {
            "/customer blocked", "/customer credit_limit", "/lines/0/product discontinued", "/salesRep inactive"
        };

        assertThat(api.post(ORDERS, order).expect(422).violations("errors")).containsExactlyInAnyOrder(objections);
        api.as("sales-edit").post(ORDERS + "?history=true", order).expect(403);
        Answer stored =
                api.as("sales-admin").post(ORDERS + "?history=true", order).expect(201);
        assertThat(stored.violations("warnings"))
                .contains(objections)
                .contains("/lines/0/unitPrice defaulted")
                .hasSize(5);
        assertThat(stored.at("/status")).isEqualTo("SHIPPED");
    }

    @Test
    void anUpdateIsNotRefusedOverWhatItLeavesUnchanged() {
        String rep = reps.hire();
        api.patch(CUSTOMERS + "/" + customer, "{salesRep: '%s'}", rep).expect(200);
        String order = given.order(orderOf(customer, product, 4).put("salesRep", rep));
        reps.dismiss(rep);
        api.patch(PRODUCTS + "/" + product, "{discontinued: true}").expect(200);

        api.patch(CUSTOMERS + "/" + customer, "{phone: '+49 30 1', blocked: true}")
                .expect(200);
        assertThat(api.put(order, orderOf(customer, product, 3).put("salesRep", rep.toLowerCase()))
                        .expect(200)
                        .at("/salesRep"))
                .isEqualTo(rep);
        api.patch(CUSTOMERS + "/" + given.customer(""), "{salesRep: '%s'}", rep).refused("/salesRep inactive");
    }

    @Test
    @Tag("slow")
    void fiftyOrdersThatNeedThreeLookupsAreStoredAtOnce() {
        String rep = reps.hire();

        assertThat(AtOnce.tally(50, i -> api.post(ORDERS, ofLines(3).put("salesRep", rep))))
                .isEqualTo(Map.of("201", 50L));
    }

    @Test
    void revenueLeavesOutDraftsAndCancelledOrders() {
        String dear = given.product("unitPrice: 100");
        given.order(orderOf(customer, product, 1).put("orderDate", "1971-02-01"));
        given.order(orderOf(customer, dear, 1).put("orderDate", "1971-03-31"));
        given.order(orderOf(customer, dear, 1).put("orderDate", "1971-03-01").put("status", "DRAFT"));
        api.post(given.order(orderOf(customer, dear, 1).put("orderDate", "1971-03-01")) + "/cancel")
                .expect(200);
        String report = "/api/sales/reports/revenue?from=1971-02-01&to=1971-03-31&by=";

        assertThat(api.get(report + "product").items("key")).containsExactly(dear, product);
        assertThat(api.get(report + "month").items("key")).containsExactly("1971-02", "1971-03");
        assertThat(api.get(report + "customer").items("revenue")).containsExactly("110.00");
        assertThat(api.get(report + "salesRep").at("/items/0/key")).isNull();
        assertThat(api.get(report + "product&limit=1").at("/total")).isEqualTo("110.00");
        assertThat(api.get("/api/sales/reports/revenue?by=moon&from=soon&limit=0")
                        .expect(422)
                        .violations("errors"))
                .containsExactlyInAnyOrder("?by format", "?from format", "?limit range");
        api.get("/api/sales/reports/revenue?from=2020-01-02&to=2020-01-01").refused("?to date_order");
    }

    private ObjectNode ofLines(int count) {
        ObjectNode order = Json.object("{customer: '%s'}", customer);
        IntStream.range(0, count)
                .forEach(i -> order.withArray("lines")
                        .addObject()
                        .put("product", product)
                        .put("quantity", 1));
        return order;
    }
}
