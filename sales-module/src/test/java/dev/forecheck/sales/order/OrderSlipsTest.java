package dev.forecheck.sales.order;

import static dev.forecheck.sales.Given.CUSTOMERS;
import static dev.forecheck.sales.Given.ORDERS;
import static dev.forecheck.sales.Given.PRODUCTS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.sales.Given;
import dev.forecheck.sales.SalesTest;
import dev.forecheck.sales.rep.SalesRep;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OrderSlipsTest extends SalesTest {
    private static final LocalDate TODAY = LocalDate.now();

    private String customer;
    private String product;

    @BeforeEach
    void stock() {
        customer = given.customer("creditLimit: 100000");
        product = given.product("");
    }

    @Test
    void aMistypedYearIsOneError() {
        assertThat(api.post(ORDERS, of(1).put("orderDate", "0026-12-18"))
                        .refused("/orderDate range")
                        .at("/errors/0/suggestions/0"))
                .isEqualTo("2026-12-18");
        api.post(ORDERS, of(1).put("orderDate", "2205-01-01").put("requiredDate", "2026-01-01"))
                .refused("/orderDate range");
        api.post(ORDERS, of(1).put("requiredDate", "0026-01-01")).refused("/requiredDate range");
        api.post(ORDERS + "?history=true", of(1).put("orderDate", "1899-12-31")).refused("/orderDate range");
        api.post(ORDERS, of(1).put("orderDate", "1900-01-01").put("requiredDate", "2199-12-31"))
                .expect(201);
    }

    @Test
    void anOrderThatGotInWithOneStillTakesEditsAndFinishes() {
        for (String year : List.of("0026", "2205")) {
            Answer placed = api.post(ORDERS, of(1).put("status", "DRAFT"));
            String order = placed.header("Location");
            sql.run("update sales.orders set order_date = '%s-12-18' where number = '%s'"
                    .formatted(year, placed.at("/number")));

            api.patch(order, "{customerReference: '%s'}", year).expect(200);
            Stream.of("/confirm", "/ship", "/pay")
                    .forEach(step -> api.post(order + step).expect(200));
        }
    }

    @Test
    void whatIsUnlikelyWarnsOnceAndStrictRefusesIt() {
        ObjectNode order = of(1).put("orderDate", TODAY.plusYears(1).plusDays(1).toString());
        api.post(ORDERS + "?strict=true", order).refused("/orderDate implausible");
        String stored = api.post(ORDERS, order).warned("/orderDate implausible").header("Location");

        api.patch(stored + "?strict=true", "{customerReference: 'A'}").warned();
        api.post(ORDERS, of(1).put("orderDate", TODAY.plusYears(1).toString())).warned();
        api.post(given.order(of(1)) + "/ship", "{shippedDate: '%s'}", TODAY.plusDays(1))
                .warned("/shippedDate implausible");
    }

    @Test
    void aNewPriceFarFromTheListPriceWarnsButNotInHistory() {
        api.post(ORDERS, at("5")).warned();
        api.post(ORDERS, at("20")).warned();
        api.post(ORDERS, at("20.01")).warned("/lines/0/unitPrice implausible");
        api.post(ORDERS + "?history=true", at("1")).warned("/orderDate defaulted");
        String cheap = api.post(ORDERS, at("4.99"))
                .warned("/lines/0/unitPrice implausible")
                .header("Location");

        api.patch(cheap, "{customerReference: 'A'}").warned();
        api.patch(PRODUCTS + "/" + product, "{unitPrice: 1.2}").warned("/unitPrice implausible");
    }

    @Test
    void aBlockedCustomersOrderShrinksButDoesNotGrow() {
        String order = given.order(of(2));
        api.post(CUSTOMERS + "/" + customer + "/block").expect(200);

        api.put(order, of(5900)).refused("/customer blocked");
        api.put(order, of(1).put("customerReference", "A")).warned();
        api.post(order + "/ship?strict=true").refused("/customer blocked");
        api.post(order + "/ship").warned("/customer blocked");
        api.post(order + "/pay").warned();
    }

    @Test
    void thereIsNoMoreOfADiscontinuedProductOnAnyLine() {
        String order = given.order(of(3));
        api.patch(PRODUCTS + "/" + product, "{discontinued: true}").expect(200);
        ObjectNode split = of(2);
        split.withArray("lines")
                .addObject()
                .put("product", product.toLowerCase())
                .put("quantity", 2);

        api.put(order, of(4)).refused("/lines/0/product discontinued");
        api.put(order, split).refused("/lines/1/product discontinued");
        api.put(order, of(2)).warned();
    }

    @Test
    void aCancelledOrderGivesUpItsReferenceToOneOther() {
        ObjectNode order = of(1).put("customerReference", "PO-9");
        String cancelled = given.order(order);
        api.post(cancelled + "/cancel").expect(200);

        assertThat(AtOnce.tally(6, i -> api.post(ORDERS, order)))
                .isEqualTo(Map.of("201", 1L, "422 /customerReference not_unique", 5L));
        api.post(ORDERS + "?history=true", order.deepCopy().put("status", "CANCELLED"))
                .expect(201);
        api.patch(cancelled + "?history=true", "{status: 'CONFIRMED'}").refused("/customerReference not_unique");
    }

    @Test
    void aMistypedNumberDoesNotMoveTheSequence() {
        long last = next();
        given.order(of(1).put("number", "SO-" + (last + 9_100_000)));
        given.order(of(1).put("number", "so-" + (last + 2)));

        assertThat(List.of(next(), next())).containsExactly(last + 1, last + 3);
        String file = "number,customer,product,quantity\n,%1$s,%2$s,1\nSO-%3$d,%1$s,%2$s,1\n"
                .formatted(customer, product, last + 4);
        assertThat(api.send("POST", "/api/sales/imports/orders", file)
                        .expect(200)
                        .at("/created"))
                .isEqualTo("2");
        assertThat(next()).isEqualTo(last + 6);
    }

    @Test
    void aRepWhoIsYetToStartWarns() {
        api.post(ORDERS, of(1).put("salesRep", reps.put(new SalesRep(key(), true, false))))
                .warned("/salesRep inactive");
    }

    @Test
    void anAdminCorrectsAnOrderInAnyStatusAndTheExposureFollows() {
        Answer placed = api.post(ORDERS, of(1));
        String order = placed.header("Location");
        Stream.of("/ship", "/pay").forEach(step -> api.post(order + step).expect(200));

        api.as("sales-edit")
                .patch(order + "?history=true", "{status: 'SHIPPED'}")
                .refused(403);
        api.patch(order + "?history=true", "{status: 'SHIPPED', lines: [{product: '%s', quantity: 7}]}", product)
                .expect(200);
        assertThat(exposure()).isEqualTo("70.00");
        api.send(
                        "POST",
                        "/api/sales/imports/orders?mode=upsert&history=true",
                        "number,product,quantity\n%s,%s,20000\n".formatted(placed.at("/number"), product))
                .expect(200);
        assertThat(exposure()).isEqualTo("200000.00");
        api.delete(order).refused(409, "/status invalid_transition");
        api.delete(order + "?history=true").expect(204);

        assertThat(exposure()).isEqualTo("0.00");
        assertThat(api.get("/api/sales/audit?key=" + placed.at("/number")).items("action"))
                .containsExactly("correct", "correct", "correct", "pay", "ship", "create");
    }

    @Test
    void ordersAreFoundByTheirCustomersName() {
        String word = key();
        api.patch(CUSTOMERS + "/" + customer, "{name: 'Søren Müller %s'}", word).expect(200);
        String number = api.post(ORDERS, of(1).put("customerReference", "Blue")).at("/number");
        given.order(of(1));

        assertThat(api.get(ORDERS + "?q=muller+" + word).items("number")).hasSize(2);
        assertThat(api.get(ORDERS + "?q=blue+" + word).items("number")).containsExactly(number);
    }

    private String exposure() {
        return api.get(CUSTOMERS + "/" + customer + "/exposure").at("/exposure");
    }

    private long next() {
        return Long.parseLong(api.post(ORDERS, of(1)).expect(201).at("/number").substring(3));
    }

    private ObjectNode of(int quantity) {
        return Given.orderOf(customer, product, quantity);
    }

    private ObjectNode at(String price) {
        return Json.object(
                "{customer: '%s', lines: [{product: '%s', quantity: 1, unitPrice: %s}]}", customer, product, price);
    }
}
