package dev.forecheck.sales;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.HttpTest;
import dev.forecheck.testing.Json;

/** Stores records under keys of their own. Each method takes further fields and returns the key. */
public record Given(Api api) {
    public static final String CUSTOMERS = "/api/sales/customers";
    public static final String PRODUCTS = "/api/sales/products";
    public static final String ORDERS = "/api/sales/orders";

    public String customer(String fields, Object... values) {
        return api.create(
                CUSTOMERS,
                Json.object("{code: '%1$s', name: 'Shop %1$s', country: 'DE'}", HttpTest.key()),
                fields,
                values);
    }

    public String product(String fields, Object... values) {
        return api.create(
                PRODUCTS, Json.object("{sku: '%s', name: 'Tea', unitPrice: 10}", HttpTest.key()), fields, values);
    }

    /** Returns the order's route. */
    public String order(ObjectNode order) {
        return api.post(ORDERS, order).expect(201).header("Location");
    }

    /** An order of one line, not yet stored. */
    public static ObjectNode orderOf(String customer, String product, int quantity) {
        return Json.object("{customer: '%s', lines: [{product: '%s', quantity: %d}]}", customer, product, quantity);
    }
}
