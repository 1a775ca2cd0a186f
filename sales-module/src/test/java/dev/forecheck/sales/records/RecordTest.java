package dev.forecheck.sales.records;

import static dev.forecheck.sales.Given.CUSTOMERS;
import static dev.forecheck.sales.Given.ORDERS;
import static dev.forecheck.sales.Given.PRODUCTS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.sales.Given;
import dev.forecheck.sales.SalesTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What every resource does, shown on customers and products. */
@QuarkusTest
class RecordTest extends SalesTest {
    private static final String CUSTOMER = "{code: '%s', name: 'Shop', country: 'DE', email: '%s'}";

    @Test
    void keysKeepTheirSpellingAndCompareFolded() {
        String tail = key();
        Answer created = api.post(
                        CUSTOMERS, "{code: '00É/B 1;+%%%s', name: '%s', country: 'uk'}", tail, "𝒳".repeat(200))
                .expect(201);

        assertThat(api.get(created.header("Location")).expect(200).at("/code")).isEqualTo("00É/B 1;+%" + tail);
        assertThat(created.at("/country")).isEqualTo("GB");
        api.post(CUSTOMERS, "{code: ' 00e\u0301/b 1;+%%%s', name: 'x', country: 'USA'}", tail)
                .refused("/code not_unique");
        api.post(CUSTOMERS, "{code: '%s', name: ' ', country: 'NA'}", "x".repeat(41))
                .refused("/code length", "/name required");
        api.post(CUSTOMERS, "{code: '..', name: 'x', country: 'Côte d’Ivoire'}").refused("/code format");
        api.patch(created.header("Location"), "{code: 'other'}").refused("/code immutable");
    }

    @Test
    void anEmailIsUniqueButForItsOwner() {
        String email = key() + "@example.com";
        String owner = given.customer("email: '%s'", email);
        String other = given.customer("");

        api.put(CUSTOMERS + "/" + other, CUSTOMER, other, email.toLowerCase()).refused("/email not_unique");
        assertThat(api.get(CUSTOMERS + "/" + other).at("/email")).isNull();
        api.put(CUSTOMERS + "/" + owner, CUSTOMER, owner, email.toLowerCase()).expect(200);
        assertThat(api.get(CUSTOMERS + "?email=" + email).items("code")).containsExactly(owner);
    }

    @Test
    void theLoserOfARaceGetsTheOrdinaryError() {
        String code = key();

        assertThat(AtOnce.tally(8, i -> api.post(CUSTOMERS, CUSTOMER, code, "")))
                .isEqualTo(Map.of("201", 1L, "422 /code not_unique", 7L));
    }

    @Test
    void aStaleEtagChangesNothing() {
        String route = CUSTOMERS + "/" + given.customer("");
        Api informed = api.with("If-Match", api.get(route).header("ETag"));

        String etag = informed.patch(route, "{city: 'Ulm'}").expect(200).header("ETag");
        informed.patch(route, "{city: 'Bonn'}").refused(412);
        informed.delete(route).refused(412);
        assertThat(api.get(route).at("/city")).isEqualTo("Ulm");
        api.with("If-None-Match", etag).get(route).expect(304);
    }

    @Test
    void concurrentPatchesOfDifferentFieldsAllCount() {
        String route = CUSTOMERS + "/" + given.customer("");
        List<String> fields = List.of("name", "contactName", "phone", "address", "city", "region", "postalCode");

        AtOnce.run(
                fields.size(),
                i -> api.patch(route, "{%s: 'set'}", fields.get(i)).expect(200));

        Answer record = api.get(route);
        assertThat(fields)
                .allSatisfy(field -> assertThat(record.at("/" + field)).isEqualTo("set"));
    }

    @Test
    void aDryRunStoresNothing() {
        String code = key();
        String stored = CUSTOMERS + "/" + given.customer("");

        assertThat(api.post(CUSTOMERS + "?dryRun=true", CUSTOMER, code, "")
                        .expect(200)
                        .json())
                .isEqualTo(Json.object("{valid: true, warnings: []}"));
        api.patch(stored + "?dryRun=true", "{name: 'Changed'}").expect(200);
        api.delete(stored + "?dryRun=true").expect(200);
        api.post(CUSTOMERS + "?dryRun=true&only=/email,/code", "{email: 'x', code: '%s'}", code)
                .refused("/email format");
        api.post(CUSTOMERS + "?dryRun=true&only=/code", "{email: 'x', code: '%s'}", code)
                .expect(200);
        api.post(CUSTOMERS + "?only=/code", CUSTOMER, code, "").refused("?only required");
        api.post(CUSTOMERS + "?dryRun=yes", CUSTOMER, code, "").refused("?dryRun type");
        assertThat(api.post(CUSTOMERS + "?dryrun=true", CUSTOMER, code, "")
                        .refused("?dryrun unknown_field")
                        .at("/errors/0/suggestions/0"))
                .isEqualTo("dryRun");
        api.get(CUSTOMERS + "/" + code).expect(404);
        assertThat(api.get(stored).at("/name")).startsWith("Shop");
    }

    @Test
    void suggestsWhatWasMeant() {
        String stem = key();
        String product = given.product("sku: 'CHAI%s', name: 'Name %s'", stem, new StringBuilder(stem).reverse());
        String customer = given.customer("");

        Answer refused = api.post(
                ORDERS,
                "{customer: '%s', lines: [{product: 'CHIA%s', quantity: 1}, {product: '%s', quantty: 1}]}",
                "X" + customer.substring(1),
                stem,
                new StringBuilder(stem).reverse());

        assertThat(refused.json().get("errors").findValues("suggestions").stream()
                        .map(list -> list.get(0).asText()))
                .containsExactly(customer, product, product, "quantity");
        assertThat(api.post(CUSTOMERS, "{country: 'Germny'}").at("/errors/0/suggestions/0"))
                .isEqualTo("DE");
    }

    @Test
    void speaksTheCallersLanguageWithTheSameCodes() {
        ObjectNode order = Given.orderOf(given.customer(""), "nope", 1);

        Map.of(
                        "fr, de-CH;q=0.8, en;q=0.5",
                        "Kein Produkt hat die Artikelnummer nope.",
                        "zh-CN",
                        "没有 SKU 为 nope 的产品。",
                        "??",
                        "No product has the SKU nope.")
                .forEach((language, detail) -> assertThat(api.with("Accept-Language", language)
                                .post(ORDERS, order)
                                .refused("/lines/0/product not_found")
                                .at("/errors/0/detail"))
                        .isEqualTo(detail));
    }

    @Test
    void textIsNeverEvaluated() {
        for (String text : List.of("${1+1}", "{value}", "{jakarta.validation.constraints.NotNull}")) {
            assertThat(api.post(ORDERS, Given.orderOf(given.customer(""), text, 1))
                            .at("/errors/0/detail"))
                    .isEqualTo("No product has the SKU " + text + ".");
        }
        String name = "{jakarta.validation.constraints.NotNull.message}\"); drop table x; --";
        assertThat(api.get(PRODUCTS + "/" + given.product("name: '%s'", name)).at("/name"))
                .isEqualTo(name);
    }

    @Test
    void countriesAreThereAndReadOnly() {
        assertThat(api.get("/api/sales/countries?limit=1000").items("code")).hasSize(250);
        assertThat(api.get("/api/sales/countries/na").at("/name")).isEqualTo("Namibia");
        api.post("/api/sales/countries", "{code: 'XX', name: 'X'}").refused(405);
    }
}
