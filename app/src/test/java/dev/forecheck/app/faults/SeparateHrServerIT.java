package dev.forecheck.app.faults;

import static dev.forecheck.app.support.Given.CUSTOMERS;
import static dev.forecheck.app.support.Given.EMPLOYEES;
import static dev.forecheck.app.support.Given.HOLIDAYS;
import static dev.forecheck.app.support.Given.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.app.support.DatabaseServer;
import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.PackagedApp;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** HR has a server of its own, which fails in several ways. Sales stays on the embedded one. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("ci")
class SeparateHrServerIT {
    private static final int POOL = 2;
    private static final int QUEUE = 4;
    private static final String HOLIDAY = "{date: '2030-01-01', name: 'New Year'}";

    private static DatabaseServer hr;
    private static PackagedApp app;
    private static Api api;
    private static String customer;
    private static ObjectNode withoutRep;
    private static ObjectNode withRep;

    @BeforeAll
    static void start(@TempDir Path data) throws IOException {
        hr = new DatabaseServer(data.resolve("hr"));
        app = PackagedApp.start(
                data.resolve("app"),
                Map.of(
                        "FORECHECK_HR_DB_URL",
                        hr.url(),
                        "FORECHECK_DB_POOL_SIZE",
                        "" + POOL,
                        "FORECHECK_DB_QUEUE_SIZE",
                        "" + QUEUE,
                        "QUARKUS_LOG_CONSOLE_JSON_ENABLED",
                        "true"));
        api = app.api();
        Given given = new Given(api);
        String rep = given.employee("");
        customer = given.customer("salesRep: '%s'", rep);
        withoutRep = Given.orderOf(customer, given.product(""), 1);
        withRep = withoutRep.deepCopy().put("salesRep", rep);
    }

    @AfterAll
    static void stop() throws IOException {
        app.close();
        hr.close();
    }

    @BeforeEach
    void recoversUnaided() {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.post(ORDERS, withRep).status() == 201);
    }

    @Test
    void whileItIsDown() throws IOException {
        hr.crash();
        try {
            onlyWorkThatNeedsHrIsRefused();
        } finally {
            hr.restart();
        }
    }

    @Test
    void whileItHangs() {
        hr.hang();
        try {
            onlyWorkThatNeedsHrIsRefused();
        } finally {
            hr.resume();
        }
    }

    @Test
    void connectionsToAVanishedServerAreReplaced() {
        await().until(() ->
                AtOnce.tally(POOL * 2, i -> api.get(EMPLOYEES)).keySet().equals(Set.of("200")));
        hr.vanish();

        assertThat(AtOnce.tally(POOL, i -> api.get(EMPLOYEES))).containsOnlyKeys("503");

        await().atMost(Duration.ofMinutes(1)).until(() -> api.get(EMPLOYEES).status() == 200);
    }

    @Test
    void loginsThatNeverEndAreGivenUp() throws IOException {
        hr.crash();
        api.get(EMPLOYEES).refused(503);
        hr.restart();
        hr.hang();
        try {
            assertThat(AtOnce.tally(POOL, i -> api.get(EMPLOYEES))).containsOnlyKeys("503");
            hr.vanish();
        } finally {
            hr.resume();
        }

        // Sooner than PostgreSQL, which ends a login after a minute and would so free the connection itself.
        await().atMost(Duration.ofSeconds(30)).until(() -> api.get(EMPLOYEES).status() == 200);
    }

    @Test
    void connectionsToAStandbyAreReplaced() throws Exception {
        hr.execute("alter system set default_transaction_read_only = on");
        hr.crash();
        hr.restart();
        await().until(() ->
                AtOnce.tally(POOL * 2, i -> api.get(EMPLOYEES)).keySet().equals(Set.of("200")));
        api.post(HOLIDAYS, HOLIDAY).refused(503);
        api.get("/q/health/ready").expect(503);
        api.get(EMPLOYEES).expect(200);

        // Only new sessions see this, as only they would reach the new primary.
        hr.execute(
                "set default_transaction_read_only = off",
                "alter role current_user set default_transaction_read_only = off");

        await().until(() -> api.post(HOLIDAYS, HOLIDAY).status() == 201);
    }

    @Test
    void whatOverflowsTheQueueIsRefusedWhileTheRestStillWait() {
        int requests = 30;
        AtomicInteger answered = new AtomicInteger();
        CompletableFuture<Map<String, Long>> results;
        hr.hang();
        try {
            results = AtOnce.inBackground(() -> AtOnce.tally(requests, i -> {
                Answer answer = api.get("/api/hr/audit");
                answered.incrementAndGet();
                return answer;
            }));
            await().until(() -> answered.get() >= requests - POOL - QUEUE);
        } finally {
            hr.resume();
        }

        assertThat(results.join()).containsOnlyKeys("200", "503");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void sigtermFinishesTheRequestsInFlight() throws Exception {
        CompletableFuture<Answer> inFlight;
        hr.hang();
        try {
            inFlight = AtOnce.inBackground(
                    () -> api.patch(EMPLOYEES + "/" + withRep.get("salesRep").asText(), "{title: 'Last'}"));
            await().until(hr::isHoldingTraffic);
            app.process().destroy();
            await().until(() -> api.get("/api/me").status() == 503);
        } finally {
            hr.resume();
        }

        assertThat(inFlight.join().expect(200).at("/title")).isEqualTo("Last");
        assertThat(app.process().waitFor(1, TimeUnit.MINUTES)).isTrue();
    }

    private static void onlyWorkThatNeedsHrIsRefused() {
        Answer refused = api.post(ORDERS, withRep).refused(503);
        assertThat(refused.header("Retry-After")).isNotNull();
        api.get(EMPLOYEES).refused(503);
        api.post(ORDERS, withoutRep).expect(201);
        api.patch(CUSTOMERS + "/" + customer, "{phone: '%s'}", Given.key()).expect(200);

        String id = refused.at("/requestId");
        assertThat(app.log()
                        .lines()
                        .filter(line -> line.contains(id))
                        .map(line -> Json.parse(line).at("/mdc/requestId").asText()))
                .contains(id);
    }
}
