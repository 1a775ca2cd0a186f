package dev.forecheck.sales;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.resource.LifeCycle;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.sales.country.CountriesByName;
import dev.forecheck.sales.country.Country;
import dev.forecheck.sales.customer.Customer;
import dev.forecheck.sales.customer.CustomerInput;
import dev.forecheck.sales.order.OrderInput;
import dev.forecheck.sales.order.OrderStatus;
import dev.forecheck.sales.product.Product;
import dev.forecheck.testing.Json;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.Report;
import dev.forecheck.validation.ValidationKit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Builds inputs, entities and facts for the tests of single rules, which run without Quarkus. An input is valid unless
 * the JSON fields that a test gives replace its defaults.
 */
public final class SalesFixtures {
    private static final ObjectMapper MAPPER = new ObjectMapper().findAndRegisterModules();
    private static final Caller CLERK = new Caller("clerk", "clerk", Set.of(), null);

    public static final Write HISTORY = Write.by(CLERK, true);
    public static final Write CONFIRM = step("confirm", OrderStatus.CONFIRMED, true);
    public static final Write SHIP = step("ship", OrderStatus.SHIPPED, false);

    private SalesFixtures() {}

    /** Returns a kit that knows the countries DE (also as Germany) and FR, and the given entities. */
    public static ValidationKit kitOf(AsyncValidator<?, ?> rule, Object... stored) {
        Map<String, Country> countries = Map.of("DE", country("DE"), "Germany", country("DE"), "FR", country("FR"));
        return ValidationKit.of(rule).with(CountriesByName.class, countries).storing(stored);
    }

    /** Returns a kit that knows the customers SHOP and OTHER, and the product TEA at a list price of 10. */
    public static ValidationKit orderKitOf(AsyncValidator<?, ?> rule) {
        return kitOf(rule, storedCustomer("SHOP"), storedCustomer("OTHER"), storedProduct("TEA", "10"));
    }

    public static Customer storedCustomer(String code) {
        Customer customer = new Customer();
        customer.code = code;
        return customer;
    }

    public static Product storedProduct(String sku, String listPrice) {
        Product product = new Product();
        product.sku = sku;
        product.unitPrice = new BigDecimal(listPrice);
        return product;
    }

    public static CustomerInput customer(String fields, Object... values) {
        return input(CustomerInput.class, "{code: 'SHOP', name: 'Shop', country: 'DE'}", Json.object(fields, values));
    }

    public static OrderInput order(String fields, Object... values) {
        String defaults =
                "{customer: 'SHOP', status: 'CONFIRMED', lines: [{product: 'TEA', quantity: 1, unitPrice: 10}]}";
        return input(OrderInput.class, defaults, Json.object(fields, values));
    }

    /** Returns an order of one unit of TEA at this price, which is therefore also its total. */
    public static OrderInput orderAt(String price, String customer, OrderStatus status) {
        return order(
                "{customer: '%s', status: '%s', lines: [{product: 'TEA', quantity: 1, unitPrice: %s}]}",
                customer, status, price);
    }

    public static OrderInput orderAt(String price) {
        return orderAt(price, "SHOP", OrderStatus.CONFIRMED);
    }

    public static OrderInput orderWith(String... lines) {
        return order("{lines: [%s]}", String.join(", ", lines));
    }

    public static String line(String product, Integer quantity, String price) {
        return "{product: '%s', quantity: %s, unitPrice: %s}".formatted(product, quantity, price);
    }

    public static <T> Candidate<T> update(T stored, T changed) {
        return Candidate.of(changed).replacing(stored);
    }

    /** Returns the English texts of the errors and then the warnings, which tell the variants of one code apart. */
    public static <T> List<String> messages(ValidationKit kit, Candidate<T> input) {
        Report<T> report = kit.run(List.of(input)).get(0);
        return Stream.of(report.errors(), report.warnings())
                .flatMap(List::stream)
                .map(violation -> violation.detail(Locale.ENGLISH))
                .toList();
    }

    private static <T> T input(Class<T> type, String defaults, ObjectNode fields) {
        return MAPPER.convertValue(Json.object(defaults).setAll(fields), type);
    }

    private static Write step(String name, OrderStatus to, boolean commits) {
        return new Write(CLERK, false, new LifeCycle.Step<>(name, Set.of(), to, commits), false);
    }

    /** Overrides the key, because a country's code cannot be set from outside its package. */
    private static Country country(String alpha2) {
        return new Country() {
            @Override
            public String key() {
                return alpha2;
            }
        };
    }
}
