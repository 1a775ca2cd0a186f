package dev.forecheck.sales.records;

import static dev.forecheck.sales.Given.CUSTOMERS;
import static dev.forecheck.sales.Given.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.sales.Given;
import dev.forecheck.sales.SalesTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each rule has a condition that only this test's records meet. */
@QuarkusTest
@Tag("slow")
class FindingsTest extends SalesTest {
    private static final String RULES = "/api/sales/rules";
    private static final String FINDINGS = "/api/sales/findings?";

    private final String region = key();

    @Test
    void theRulesInCodeReviewWhatIsStored() {
        String rep = reps.hire();
        String twin = given.customer("name: '%s'", region);
        String code =
                given.customer("name: '%s', email: '%s@gmail', salesRep: '%s', creditLimit: 100", region, region, rep);
        ObjectNode order = Given.orderOf(code, given.product(""), 1);
        String open = api.post(ORDERS, order).at("/number");
        String paid = api.post(
                        ORDERS + "?history=true", order.put("status", "PAID").put("salesRep", rep))
                .at("/number");
        sql.run("update sales.orders set order_date = '0026-12-18' where number = '" + paid + "'");
        api.patch(CUSTOMERS + "/" + code, "{blocked: true, creditLimit: 1}").expect(200);
        reps.dismiss(rep);

        assertThat(findings("customers", code))
                .containsExactlyInAnyOrder(
                        "error /salesRep inactive",
                        "warning /name possible_duplicate",
                        "warning /email implausible",
                        "warning /creditLimit credit_limit");
        assertThat(findings("customers", twin)).containsExactly("warning /name possible_duplicate");
        assertThat(findings("orders", open)).containsExactly("warning /customer blocked");
        assertThat(findings("orders", paid)).containsExactly("error /orderDate range");
        assertThat(findings("customers", given.customer("email: '%s@example.com'", key())))
                .isEmpty();
    }

    @Test
    void aNewRuleCountsItsBreachesAndThenListsThemInPages() {
        String file = IntStream.range(0, 2300)
                .mapToObj(i -> "%1$s%2$04d,%1$s%2$d,DE,%1$s,%3$s\n".formatted(region, i, i % 2 == 0 ? "" : "1"))
                .collect(Collectors.joining("", "code,name,country,region,phone\n", ""));
        api.send("POST", "/api/sales/imports/customers", file).expect(200);

        Answer tried = api.post(RULES + "?dryRun=true", rule("field: 'phone', check: 'required'"))
                .warned(" existing_records");
        assertThat(List.of(tried.at("/warnings/0/params/count"), tried.at("/warnings/0/params/keys/1")))
                .containsExactly("1150", region + "0002");
        String code = api.post(RULES, rule("field: 'phone', check: 'required'"))
                .warned(" existing_records")
                .at("/code");
        String list = FINDINGS + "code=" + code + "&limit=500";
        await().until(() -> api.get(list).items("key").size() == 500);

        List<String> keys = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            Answer page = api.get(list + "&cursor=" + cursor);
            keys.addAll(page.items("key"));
            cursor = page.json().has("next") ? page.at("/next") : null;
        }
        assertThat(keys).hasSize(1150).doesNotHaveDuplicates().isSorted();
        assertThat(sql.statementsOf(
                        () -> api.get(FINDINGS + "resource=customers&code=none").expect(200)))
                .isLessThan(30);
        assertThat(api.get(ORDERS + "?q=" + region).items("number")).isEmpty();
    }

    @Test
    void aRecordsFindingsMaySpanPages() {
        String code = given.customer("name: '%s', email: '%s@gmail'", region, region);
        given.customer("name: '%s'", region);
        String list = FINDINGS + "resource=customers&limit=1&key=" + code;

        Answer first = api.get(list);
        Answer second = api.get(list + "&cursor=" + first.at("/next"));

        assertThat(List.of(first.at("/items/0/pointer"), second.at("/items/0/pointer")))
                .containsExactly("/name", "/email");
        assertThat(second.json().has("next")).isFalse();
        api.get(FINDINGS + "resource=custmers&cursor=x").refused("?resource format", "?cursor format");
    }

    @Test
    void anEditIsNotRefusedOverWhatItLeavesAsItWas() {
        String route = CUSTOMERS + "/" + given.customer("region: '%s', city: 'Bonn'", region);
        String phone =
                api.post(RULES, rule("field: 'phone', check: 'required'")).at("/code");
        String city = api.post(RULES, rule("field: 'city', check: 'maxLength', value: 3"))
                .at("/code");
        await().untilAsserted(() ->
                api.patch(route + "?dryRun=true", "{city: 'Kiel'}").refused("/city " + city));

        api.post(route + "/block").expect(200);
        api.patch(route, "{phone: '1'}").expect(200);
        api.patch(route, "{phone: null}").refused("/phone " + phone);
    }

    @Test
    void anOldLineMayMoveButANewOneMustComply() {
        String customer = given.customer("");
        String product = given.product("");
        String line = "{product: '" + product + "', quantity: %d}";
        String order = given.order(Json.object("{customer: '%s', lines: [%s]}", customer, line.formatted(9)));
        api.post(
                        RULES,
                        "{code: '%s', resource: 'orders', field: 'lines.quantity', check: 'max', value: 5, when: {field: 'customer', equals: '%s'}}",
                        region,
                        customer)
                .expect(201);

        await().untilAsserted(() -> api.patch(order + "?dryRun=true", "{lines: [%s, %1$s]}", line.formatted(9))
                .refused("/lines/1/quantity " + region));
        api.patch(order, "{lines: [%s, %s]}", line.formatted(1), line.formatted(9))
                .expect(200);
    }

    @Test
    void aRuleThatContradictsAnotherNamesIt() {
        String low = api.post(RULES, rule("field: 'creditLimit', check: 'min', value: 0.5"))
                .warned()
                .at("/code");

        assertThat(api.post(RULES + "?dryRun=true", rule("field: 'creditLimit', check: 'max', value: 0.25"))
                        .warned("/value implausible")
                        .at("/warnings/0/params/rule"))
                .isEqualTo(low);
        api.post(RULES + "?dryRun=true", rule("field: 'creditLimit', check: 'oneOf', value: [0, 0.1]"))
                .warned("/value implausible");
        api.post(RULES + "?dryRun=true", rule("field: 'creditLimit', check: 'max', value: 0.5"))
                .warned();
        api.put(
                        RULES + "/" + low,
                        rule("field: 'creditLimit', check: 'max', value: 0.25").put("code", low))
                .warned();
    }

    @Test
    void aDatesBoundMovesWithTheDay() {
        ObjectNode order = Given.orderOf(given.customer(""), given.product(""), 1);
        String rule =
                "{code: '%s', resource: 'orders', field: 'requiredDate', check: 'max', value: '%s', when: {field: 'customer', equals: '"
                        + order.get("customer").asText() + "'}}";
        api.post(RULES, rule, region, "tomorrow").refused("/value format");
        api.post(RULES, rule, region, "today+30").expect(201);
        LocalDate last = LocalDate.now().plusDays(30);

        await().untilAsserted(() -> assertThat(api.post(
                                ORDERS + "?dryRun=true",
                                order.put("requiredDate", last.plusDays(1).toString()))
                        .refused("/requiredDate " + region)
                        .at("/errors/0/detail"))
                .contains(last.toString()));
        api.post(ORDERS, order.put("requiredDate", last.toString())).expect(201);
    }

    private ObjectNode rule(String fields) {
        return Json.object(
                "{code: '%s', resource: 'customers', when: {field: 'region', equals: '%s'}, %s}",
                key(), region, fields);
    }

    private List<String> findings(String resource, String key) {
        return api.get(FINDINGS + "resource=" + resource + "&key=" + key)
                .expect(200)
                .json()
                .get("items")
                .valueStream()
                .map(item -> item.get("severity").asText() + " "
                        + item.get("pointer").asText() + " " + item.get("code").asText())
                .toList();
    }
}
