package dev.forecheck.sales.customer;

import static dev.forecheck.sales.Given.CUSTOMERS;
import static dev.forecheck.sales.Given.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.sales.Given;
import dev.forecheck.sales.SalesTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Json;
import dev.forecheck.testing.Sql;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PanacheTest extends SalesTest {
    static final String PROBE = "/api/sales/probes/of/customers/";
    static final String CUSTOMER = "{code: '%1$s', name: ' Café %1$s ', country: 'germany', email: '%2$s@example.com'}";
    static final String TRAIL = "/api/sales/audit?resource=customers&key=";

    @Test
    void aPersistedRecordIsLikeAPostedOne() {
        String code = key();
        Answer answer = api.as("sales-edit")
                .post(PROBE + "welcome?product=" + given.product(""), CUSTOMER, code, code)
                .expect(200);

        Answer read = api.get(CUSTOMERS + "/" + code.toLowerCase());
        assertThat(read.text()).isEqualTo(answer.text()).contains("\"Café " + code + "\"", "\"DE\"");
        assertThat(read.header("ETag")).isEqualTo(answer.header("ETag"));
        assertThat(api.get(CUSTOMERS + "?q=cafe+" + code).items("code")).containsExactly(code);
        assertThat(api.get(ORDERS + "?customer=" + code).items("number")).hasSize(1);
        assertThat(api.get(TRAIL + code).items("user")).containsExactly("sales-edit");
        assertThat(api.get(TRAIL + code).json().at("/items/0/after")).isEqualTo(read.json());
    }

    @Test
    void aLaterRefusalUndoesWhatWasPersisted() {
        String code = key();

        api.post(PROBE + "welcome?product=none", CUSTOMER, code, code).refused("/lines/0/product not_found");

        api.get(CUSTOMERS + "/" + code).expect(404);
        assertThat(api.get(TRAIL + code).items("user")).isEmpty();
    }

    @Test
    void anUpdateKeepsSearchUniquenessAuditAndETagTrue() {
        String code = given.customer("email: '%s@example.com'", key());
        Answer before = api.get(CUSTOMERS + "/" + code);
        Api informed = api.as("berlin").with("If-Match", before.header("ETag"));
        String email = key();

        Answer after = informed.put(PROBE + code, CUSTOMER, code, email).expect(200);

        assertThat(after.header("ETag")).isNotEqualTo(before.header("ETag"));
        informed.put(PROBE + code, CUSTOMER, code, key()).refused(412);
        api.post(CUSTOMERS, CUSTOMER, key(), email.toLowerCase()).refused("/email not_unique");
        assertThat(api.get(CUSTOMERS + "?q=" + email).items("code")).containsExactly(code);
        JsonNode entry = api.get(TRAIL + code).json().at("/items/0");
        assertThat(List.of(entry.get("before"), entry.get("after"))).containsExactly(before.json(), after.json());
        assertThat(entry.get("user").asText()).isEqualTo("berlin");
        api.put(PROBE + code, CUSTOMER, code, email).expect(200);
        assertThat(api.get(TRAIL + code).items("action")).containsExactly("update", "create");
    }

    @Test
    void theRulesHoldWithoutValidatedAndForAnyNumberAtOnePrice() {
        api.post(PROBE + "unchecked", Json.parse("[{code: 'a', name: ' ', country: 'Atlantis'}]"))
                .refused("/name required", "/country not_found");
        api.post(PROBE + "unchecked", Json.parse("[{name: 'a'}]")).refused("/code required");
        api.post(PROBE + "unchecked", customers(1)).expect(200);

        assertThat(sql.statementsOf(
                        () -> api.post(PROBE + "unchecked", customers(300)).expect(200)))
                .isEqualTo(sql.statementsOf(
                        () -> api.post(PROBE + "unchecked", customers(1)).expect(200)));
    }

    @Test
    void aLostRaceIsTheFieldError() throws Exception {
        String email = key();
        CompletableFuture<Answer> loser;
        try (Sql.Rival rival = sql.holding(
                ("insert into sales.customers (folded_key, search, code, name, country, blocked, folded_email)"
                                + " values (lower('%1$s'), '', '%1$s', 'Rival', 'DE', false, lower('%1$s@example.com'))")
                        .formatted(email))) {
            loser = AtOnce.inBackground(
                    () -> api.post(PROBE + "unchecked", Json.parse("[" + CUSTOMER.formatted(key(), email) + "]")));
            sql.awaitWaiting(1);
            rival.commit();
        }

        loser.join().refused("/email not_unique");
    }

    @Test
    void entityCommandsAndQueriesOverwriteNothingOfEachOther() {
        String code = given.customer("");

        api.as("berlin").post(PROBE + code + "/mixed").expect(200);

        Answer read = api.get(CUSTOMERS + "/" + code);
        assertThat(Stream.of("/city", "/region", "/phone", "/address").map(read::at))
                .containsExactly("Ulm", "Near Ulm", "1", "Last");
        assertThat(api.get(TRAIL + code).items("user")).containsExactly("berlin", "berlin", "berlin", "berlin", "root");
    }

    @Test
    void anUpdateByQueryHasItsCallerAndItsDerivedColumns() {
        String code = given.customer("");
        String email = key();

        api.as("berlin")
                .post(PROBE + code + "/query?email=" + email + "@example.com")
                .expect(200);

        assertThat(api.get(TRAIL + code).items("user")).containsExactly("berlin", "root");
        api.post(CUSTOMERS, CUSTOMER, key(), email).refused("/email not_unique");
    }

    @Test
    void soHasOneOfMoreRecordsThanAreHeldAtOnce() {
        String prefix = key();
        String name = key();
        String file = IntStream.range(0, 2100)
                .mapToObj(i -> prefix + i + "," + prefix + i + ",DE\n")
                .collect(Collectors.joining("", "code,name,country\n", ""));
        api.send("POST", "/api/sales/imports/customers", file).expect(200);

        api.as("berlin").post(PROBE + prefix + "/rename?name=" + name).expect(200);

        assertThat(api.get("/api/sales/exports/customers?q=" + name).text().lines())
                .hasSize(2101);
        assertThat(api.get(TRAIL + prefix + 2099).items("user")).containsExactly("berlin", "root");
    }

    @Test
    void aDeletionIsAuditedOrRefused() {
        String used = given.customer("");
        given.order(Given.orderOf(used, given.product(""), 1));
        String code = given.customer("");

        api.delete(PROBE + used).refused(409, " in_use");
        api.as("sales-admin").delete(PROBE + code).expect(200);

        assertThat(api.get(TRAIL + code).items("action")).containsExactly("delete", "create");
        assertThat(api.get(TRAIL + code).at("/items/0/before/code")).isEqualTo(code);
    }

    @Test
    void rolesAllowedKnowsKeysAndImpliedRoles() {
        assertThat(api.as("sales-admin").get(PROBE + "me").expect(200).text()).isEqualTo("sales-admin");
        assertThat(api.as("sales-view").get(PROBE + "me").refused(403).at("/detail"))
                .contains("sales-edit");
        api.as("sales-edit").delete(PROBE + "x").refused(403);
        api.anonymous().get(PROBE + "me").refused(401);
    }

    @Test
    void validatedTrimsFillsInAndAppliesStoredRulesAtAnyDepth() {
        String code = key();
        String body = "{customers: [{code: ' %s ', name: 'A', country: 'DE', phone: ' '}]}".formatted(code);
        JsonNode seen = api.post(PROBE + "echo", body).expect(200).json().at("/customers/0");
        assertThat(Stream.of("code", "phone", "blocked")
                        .map(field -> seen.get(field).asText()))
                .containsExactly(code, "null", "false");

        api.post(
                        "/api/sales/rules",
                        "{code: '%1$s', resource: 'customers', field: 'phone', check: 'required', when: {field: 'code', equals: '%1$s'}}",
                        code)
                .expect(201);

        await().untilAsserted(() -> api.post(PROBE + "echo", body).refused("/customers/0/phone " + code));
    }

    private static JsonNode customers(int count) {
        return Json.parse(Stream.generate(() -> CUSTOMER.formatted(key(), key()))
                .limit(count)
                .toList()
                .toString());
    }
}
