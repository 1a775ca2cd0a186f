package dev.forecheck.app.records;

import static dev.forecheck.app.support.Given.CUSTOMERS;
import static dev.forecheck.app.support.Given.DEPARTMENTS;
import static dev.forecheck.app.support.Given.EMPLOYEES;
import static dev.forecheck.app.support.Given.LEAVE;
import static dev.forecheck.app.support.Given.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.PackagedApp;
import dev.forecheck.embeddedpostgres.EmbeddedPostgres;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Json;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fifty requests at once, spread over two processes on one database, each with pools of two connections. */
class TwoReplicasIT {
    private static final int REQUESTS = 50;

    private static EmbeddedPostgres database;
    private static List<PackagedApp> replicas;
    private static Given given;

    @BeforeAll
    static void start(@TempDir Path data) {
        database = EmbeddedPostgres.temporary();
        Map<String, String> settings = Map.of("FORECHECK_DB_URL", database.url(), "FORECHECK_DB_POOL_SIZE", "2");
        replicas = List.of(PackagedApp.launch(data, settings), PackagedApp.launch(data, settings));
        replicas.forEach(PackagedApp::awaitReady);
        given = new Given(replica(0));
    }

    @AfterAll
    static void stop() {
        replicas.forEach(PackagedApp::close);
        database.close();
    }

    @Test
    void oneEmailIsStoredOnce() {
        assertThat(AtOnce.tally(
                        REQUESTS,
                        i -> replica(i)
                                .post(
                                        CUSTOMERS,
                                        "{code: '%s', name: 'A', country: 'DE', email: 'one@example.com'}",
                                        Given.key())))
                .isEqualTo(Map.of("201", 1L, "422 /email not_unique", 49L));
    }

    @Test
    void aLimitOfAThousandTakesTenOrdersOfAHundredByAnyPath() {
        ObjectNode order = Given.orderOf(given.customer("creditLimit: 1000"), given.product("unitPrice: 100"), 1)
                .put("salesRep", given.employee(""));
        List<String> drafts = IntStream.range(0, REQUESTS / 3 + 1)
                .mapToObj(i -> given.order(order.deepCopy().put("status", "DRAFT")))
                .toList();

        Map<String, Long> results = AtOnce.tally(REQUESTS, i -> switch (i % 3) {
            case 0 -> replica(i).post(drafts.get(i / 3) + "/confirm");
            case 1 -> replica(i).with("Idempotency-Key", Given.key()).post(ORDERS, order);
            default -> replica(i).post(ORDERS, order);
        });

        assertThat(results).containsEntry("422 /customer credit_limit", 40L);
        assertThat(replica(0)
                        .get(ORDERS + "?status=CONFIRMED&customer="
                                + order.get("customer").asText())
                        .items("total"))
                .hasSize(10);
    }

    @Test
    void oneOfFiftyOverlappingLeaveRequestsIsStored() {
        String employee = given.employee("");

        assertThat(AtOnce.tally(
                        REQUESTS,
                        i -> replica(i)
                                .post(
                                        LEAVE,
                                        Given.leaveOf(
                                                employee, "SICK", "2030-03-%02d".formatted(1 + i % 10), "2030-03-20"))))
                .isEqualTo(Map.of("201", 1L, "422 /from overlap", 49L));
    }

    @Test
    void theAllowanceHolds() {
        String employee = given.employee("annualLeaveDays: 7");
        IntFunction<String> monday =
                week -> LocalDate.of(2030, 1, 7).plusWeeks(week).toString();

        assertThat(AtOnce.tally(
                        REQUESTS,
                        i -> replica(i)
                                .post(LEAVE, Given.leaveOf(employee, "ANNUAL", monday.apply(i), monday.apply(i)))))
                .isEqualTo(Map.of("201", 7L, "422 /to leave_balance", 43L));
    }

    @Test
    void aRingOfUpdatesLeavesOneLinkOpen() {
        List<String> people =
                IntStream.range(0, REQUESTS).mapToObj(i -> given.employee("")).toList();
        List<String> units =
                IntStream.range(0, REQUESTS).mapToObj(i -> given.department("")).toList();

        assertThat(AtOnce.tally(
                        REQUESTS,
                        i -> replica(i)
                                .patch(
                                        EMPLOYEES + "/" + people.get(i),
                                        "{manager: '%s'}",
                                        people.get((i + 1) % REQUESTS))))
                .isEqualTo(Map.of("200", 49L, "422 /manager cycle", 1L));
        assertThat(AtOnce.tally(
                        REQUESTS,
                        i -> replica(i).patch(DEPARTMENTS + "/" + units.get(i), "{parent: '%s'}", units.get(i ^ 1))))
                .isEqualTo(Map.of("200", 25L, "422 /parent cycle", 25L));
    }

    @Test
    void concurrentRetriesStoreOneOrder() {
        String customer = given.customer("");
        ObjectNode order = Given.orderOf(customer, given.product(""), 1);

        assertThat(AtOnce.tally(
                        REQUESTS,
                        i -> replica(i).with("Idempotency-Key", customer).post(ORDERS, order)))
                .isEqualTo(Map.of("201", 50L));
        assertThat(replica(1).get(ORDERS + "?customer=" + customer).items("number"))
                .hasSize(1);
    }

    @Test
    void aRuleWrittenOnOneReplicaBindsTheOther() {
        ObjectNode product = Json.object("{sku: 'gold', name: 'Gold', unitPrice: 1000000}");
        replica(1).post(Given.PRODUCTS + "?dryRun=true", product).expect(200);

        replica(0)
                .post(
                        "/api/sales/rules",
                        "{code: 'cheap', resource: 'products', field: 'unitPrice', check: 'max', value: 9999}")
                .expect(201);

        await().untilAsserted(() ->
                replica(1).post(Given.PRODUCTS + "?dryRun=true", product).refused("/unitPrice cheap"));
    }

    @Test
    void thePackagedAppReportsTypeErrorsWithTheOthers() {
        replica(0)
                .post(
                        EMPLOYEES,
                        "{number: 'n', firstName: 'A', lastName: 'B', salary: 'abc', hireDate: '2025-02-30', email: 'x', manager: 'nobody'}")
                .refused("/salary type", "/hireDate format", "/email format", "/manager not_found");
    }

    private static Api replica(int request) {
        return replicas.get(request % 2).api();
    }
}
