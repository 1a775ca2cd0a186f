package dev.forecheck.app.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.forecheck.app.support.DatabaseServer;
import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.PackagedApp;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In a heap of 256 MB each route gets its worst allowed input, several at once, while a clerk goes on working. */
@Tag("ci")
class SmallHeapIT {
    private static final int MEBIBYTE = 1 << 20;
    private static final String WIDE = "repeat('茶', 250)";
    private static final String ORDER = "{customer: 'C1', lines: [{product: 'P1', quantity: 1}]}";

    private static DatabaseServer database;
    private static PackagedApp app;
    private static Api api;

    private final List<Staller> stallers = new ArrayList<>();
    private final AtomicBoolean over = new AtomicBoolean();
    private CompletableFuture<Set<Integer>> clerk;

    @BeforeAll
    static void start(@TempDir Path data) throws IOException {
        database = new DatabaseServer(data.resolve("database"));
        app = PackagedApp.start(
                data,
                Map.of(
                        "FORECHECK_DB_URL", database.url(),
                        "QUARKUS_HTTP_READ_TIMEOUT", "8s",
                        "JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC -XX:+ExitOnOutOfMemoryError"));
        api = app.api();
        database.execute(
                "set forecheck.audited = on; set session_replication_role = replica",
                "drop index sales.orders_search, sales.orders_by_total, sales.orders_by_date, sales.orders_by_required,"
                        + " sales.orders_by_shipped, sales.orders_by_status",
                "insert into sales.products select 'p' || i, '', 'P' || i, %1$s, %1$s, 1, false from generate_series(1, 1000) i"
                        .formatted(WIDE),
                """
                insert into sales.customers (folded_key, search, code, name, contact_name, phone, address, city, region, postal_code, country, blocked)
                select 'c' || i, repeat(%1$s, 3), 'C' || i, %1$s, %1$s, %1$s, %1$s, %1$s, %1$s, %1$s, 'DE', false from generate_series(1, 3000) i""".formatted(WIDE),
                """
                insert into sales.orders (folded_key, search, number, customer, customer_reference, folded_reference, order_date, status, total)
                select 'a' || i, %1$s, 'A' || i, 'C' || i, %1$s, %1$s || i, '2020-01-01', 'DRAFT', 1000 from generate_series(1, 300) i""".formatted(WIDE),
                "insert into sales.order_lines select 'a' || o, l, 'P' || l + 1, 1, 1, 0, 1 from generate_series(1, 300) o, generate_series(0, 999) l",
                """
                insert into sales.orders (folded_key, search, number, customer, order_date, status, total)
                select 'z' || i, '', 'Z' || i, 'Z' || i, '2019-01-01', 'PAID', 1 from generate_series(1000001, 2000000) i""",
                "insert into sales.audit (caller, action, resource, folded_key, record_key, after)"
                        + " select 'x', 'create', 'orders', 'a1', 'A1', '\"' || repeat(%s, 300) || '\"' from generate_series(1, 100)"
                                .formatted(WIDE),
                """
                insert into hr.rules select 'r' || i, '', 'R' || i, case when i <= 16 then 'holidays' else 'r' || i / 16 end, 'name', 'ONE_OF',
                  (select json_agg(repeat('x', 240) || n) from generate_series(1, 500) n), 'WARNING' from generate_series(1, 600) i""",
                "analyze");
        api.post(Given.ORDERS, ORDER).expect(201);
    }

    @AfterAll
    static void stop() throws IOException {
        app.close();
        database.close();
    }

    @BeforeEach
    void keepWorking() {
        clerk = AtOnce.inBackground(() -> {
            Set<Integer> statuses = new TreeSet<>();
            do {
                statuses.add(patiently(() -> api.post(Given.ORDERS, ORDER)));
                statuses.add(patiently(() -> api.get(Given.CUSTOMERS)));
                LockSupport.parkNanos(200_000_000);
            } while (!over.get());
            return statuses;
        });
    }

    @AfterEach
    void theClerkWasServedThroughout() {
        over.set(true);
        stallers.forEach(Staller::close);
        assertThat(app.process().isAlive()).as(app::log).isTrue();
        assertThat(clerk.join()).as(app::log).containsExactly(200, 201);
        assertThat(app.log()).doesNotContain("OutOfDirectMemory", "java.lang.OutOfMemory", "ERROR", "has been blocked");
    }

    @Test
    void ordersOfEmptyLinesAreTooLong() {
        String order = filled("{\"customer\":\"C1\",\"lines\":[", i -> "{}", "]}");

        assertThat(AtOnce.tally(4, i -> api.send("POST", Given.ORDERS, order)))
                .isEqualTo(Map.of("422 /lines length", 4L));
    }

    @Test
    void everyRouteThatTakesJsonRefusesAMebibyteOfValues() {
        List<String> bodies = List.of(
                filled("{\"name\":[", i -> "{}", "]}"),
                filled("{\"value\":[", i -> "{\"a\":[]}", "]}"),
                "{\"value\":[" + "{\"a\":[]},".repeat(33_000) + "0]}",
                filled("{\"value\":[", i -> "0", "]}"),
                filled("{", i -> "\"" + Integer.toString(i, 36) + "\":0", "}"));
        List<String[]> routes = new ArrayList<>();
        api.get("/q/openapi?format=json")
                .json()
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    if (operation.has("requestBody") && !path.contains("/imports/")) {
                        routes.add(new String[] {
                            method.toUpperCase(Locale.ROOT),
                            path.replaceAll("\\{\\w+}", path.contains("orders") ? "A1" : "C1")
                        });
                    }
                }));
        assertThat(routes).hasSizeGreaterThan(30);

        for (String body : bodies) {
            assertThat(statuses(
                            routes.size(),
                            i -> api.with("Content-Type", "application/json")
                                    .send(routes.get(i)[0], routes.get(i)[1], body)))
                    .contains(422)
                    .isSubsetOf(404, 422, 503);
        }
    }

    @Test
    void longOrdersAreStoredOrRefused() {
        String lines = IntStream.rangeClosed(1, 1000)
                .mapToObj(i -> "{product: 'P" + i + "', quantity: 1}")
                .collect(Collectors.joining(",", "{customer: 'C2', lines: [", "]}"));
        String wrong = "{lines: [" + "{a: 1, b: 1, c: 1, d: 1, e: 1, f: 1, g: 1, h: 1},".repeat(999) + "{}]}";

        assertThat(statuses(120, i -> switch (i % 4) {
                    case 0 -> api.with("Idempotency-Key", "long" + i).post(Given.ORDERS, lines);
                    case 1 -> api.post(Given.ORDERS, wrong);
                    case 2 -> api.patch(Given.ORDERS + "/A" + i, "{requiredDate: '2020-02-02'}");
                    default -> api.post(Given.ORDERS, Json.object(ORDER).put("number", "A" + i));
                }))
                .contains(200, 201, 422)
                .isSubsetOf(200, 201, 422, 503);
    }

    @Test
    void aResourceTakesNoMoreRulesThanItsWritesCanHold() {
        api.post(
                        "/api/hr/rules",
                        "{code: 'more', resource: 'holidays', field: 'name', check: 'oneOf', value: ['%s']}",
                        String.join("','", Collections.nCopies(500, "y".repeat(250))))
                .refused("/value length");

        assertThat(statuses(
                        100, i -> api.post(Given.HOLIDAYS + "?dryRun=true", "{date: '2020-01-01', name: 'New Year'}")))
                .containsExactly(200);
    }

    @Test
    void theLargestPagesAreRead() {
        List<String> pages = List.of(
                Given.CUSTOMERS + "?limit=1000",
                Given.ORDERS + "?limit=1000",
                Given.ORDERS + "/A1",
                "/api/hr/rules?limit=1000",
                "/api/sales/audit?limit=1000&key=A1",
                "/api/sales/reports/credit?limit=1000",
                "/api/sales/findings?limit=1000&resource=customers",
                "/api/hr/findings?limit=1000&resource=rules",
                "/api/sales/exports/customers?format=xlsx",
                "/api/sales/exports/orders?status=DRAFT&customer=C3");

        assertThat(statuses(pages.size() * 3, i -> api.get(pages.get(i % pages.size()))))
                .isSubsetOf(200, 503);
        assertThat(pages).allSatisfy(page -> api.get(page).expect(200));
    }

    @Test
    void theRevenueOfAMillionCustomersIsWhole() {
        List<Long> items = AtOnce.run(3, i -> {
            try (JsonParser json = new JsonFactory()
                    .createParser(api.given()
                            .get("/api/sales/reports/revenue?to=2019-12-31")
                            .asInputStream())) {
                long count = 0;
                while (json.nextToken() != null) {
                    count += json.hasToken(JsonToken.FIELD_NAME)
                                    && json.currentName().equals("key")
                            ? 1
                            : 0;
                }
                return count;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });

        assertThat(items).containsOnly(1_000_000L);
    }

    @Test
    void stalledBodiesGiveWayOrRunOutOfTime() {
        String almost = " ".repeat(MEBIBYTE - 1);
        for (int i = 0; i < 300; i++) {
            stallers.add(
                    new Staller(api, "POST", i % 2 == 0 ? Given.ORDERS : Given.CUSTOMERS + "/C1/block", almost, 1));
        }

        assertThat(stallers.stream().map(Staller::status).distinct()).containsExactlyInAnyOrder(408, 503);
        api.with("Content-Type", "application/json")
                .send("POST", Given.CUSTOMERS + "/C1/block", almost + "{}")
                .expect(413);
    }

    @Test
    void stalledUploadsKeepNoImportOut() {
        for (int i = 0; i < 33; i++) {
            stallers.add(new Staller(api, "POST", "/api/hr/imports/jobs", "code,title\n", 100));
        }
        String file = "code,title\nJ1,Clerk\n";

        await().until(() -> app.log().contains("Too many imports"));
        await().until(() -> api.send("POST", "/api/hr/imports/jobs", file).status() == 200);
        assertThat(stallers.stream().map(Staller::status).filter(status -> status != 408))
                .as("one too many, and one that gave way")
                .containsExactly(503, 503);
    }

    @Test
    void clientsThatNeverReadLoseTheirAnswers() {
        for (int i = 0; i < 80; i++) {
            stallers.add(new Staller(
                    api, "GET", i % 2 == 0 ? Given.CUSTOMERS + "?limit=1000" : "/api/sales/exports/customers", "", 0));
            assertThat(stallers.get(i).status()).isEqualTo(200);
        }

        assertThat(api.get("/api/sales/exports/customers").expect(200).text().lines())
                .hasSize(3001);
    }

    @Test
    void importsAtTheirLimitsEndAndAreUndone() {
        String part = "--cut\r\nContent-Disposition: form-data; name=%s\r\n\r\n%s\r\n";
        String million = part.formatted("file", "number,customer\nN1,C1")
                + part.formatted(
                        "lines",
                        IntStream.range(0, 1_000_000)
                                .mapToObj(i -> "STRAY" + i + ",P1,1\n")
                                .collect(Collectors.joining("", "number,product,quantity\n", "")))
                + "--cut--\r\n";
        String nested = (filled("{\"customer\":\"C1\",\"lines\":[", i -> "{\"a\":0}", "]}") + "\n").repeat(20);
        String orders = IntStream.rangeClosed(141, 300)
                .mapToObj(i -> "A" + i + ",2020-03-03\n")
                .collect(Collectors.joining("", "number,requiredDate\n", ""));
        List<List<String>> imports = List.of(
                List.of("orders", million, "1000001"),
                List.of("orders", nested, "20"),
                List.of("orders?mode=upsert", orders, "0"));

        assertThat(AtOnce.run(
                        3,
                        i -> api.with("Content-Type", i == 0 ? "multipart/form-data; boundary=cut" : "text/plain")
                                .send(
                                        "POST",
                                        "/api/sales/imports/" + imports.get(i).get(0),
                                        imports.get(i).get(1))
                                .at("/rejected")))
                .isEqualTo(imports.stream().map(one -> one.get(2)).toList());
        String undo = "/api/sales/imports/" + api.get("/api/sales/imports").at("/items/0/id") + "/undo";
        assertThat(api.post(undo).expect(200).at("/restored")).isEqualTo("160");
    }

    @Test
    void longCellsAndTemplatesKeepAnImportSmall() {
        String quoted = IntStream.range(0, 1000)
                .mapToObj(i -> "E" + i + ",A,B,2020-01-01," + i + "茶".repeat(32_000) + "\n")
                .collect(Collectors.joining("", "number,firstName,lastName,hireDate,manager\n", ""));
        String templates = Stream.of("code", "name", "contactName", "phone", "address", "city", "region", "postalCode")
                .map(field -> "set=" + field + ":" + "%7Ba%7D".repeat(40))
                .collect(Collectors.joining("&"));

        assertThat(api.send("POST", "/api/hr/imports/employees?match=manager:name", quoted)
                        .at("/rejected"))
                .isEqualTo("1000");
        assertThat(api.send(
                                "POST",
                                "/api/sales/imports/customers?" + templates,
                                "a,country\n" + ("x".repeat(770) + "茶,DE\n").repeat(1000))
                        .at("/rejected"))
                .isEqualTo("1000");
    }

    @Test
    void patternsCountForWhatTheyUnrollTo() {
        String rules = IntStream.range(0, 1000)
                .mapToObj(i -> "P" + i + ";jobs;title;pattern;" + ".{0,1000}".repeat(4) + "|" + i + "\n")
                .collect(Collectors.joining("", "code;resource;field;check;value\n", ""));

        assertThat(api.send("POST", "/api/hr/imports/rules", rules).at("/rejected"))
                .isEqualTo("991");
    }

    @Test
    void aMebibyteOfAccentsIsTooLong() {
        String marks = "a" + "\u0301".repeat(250_000) + "\u0316".repeat(250_000);

        api.post(Given.ORDERS, Json.object(ORDER).put("customer", marks)).refused("/customer length");
        api.post("/api/keys", Json.object("{roles: ['hr-view']}").put("name", marks))
                .expect(422);
    }

    @Test
    void theWidestFilesHaveASmallPreview() {
        String header =
                IntStream.range(0, 5000).mapToObj(i -> "h" + i).collect(Collectors.joining(",", "code,title,", "\n"));
        String file = header + ("J,T" + ("," + "\u001b".repeat(200)).repeat(5000) + "\n").repeat(11);

        assertThat(api.send("POST", "/api/hr/imports/jobs", file)
                        .expect(422)
                        .text()
                        .length())
                .isBetween(1_000_000, 8_000_000);
    }

    /** One retry, as the manual tells clients, since a busy machine can run into any timeout once. */
    private static int patiently(Supplier<Answer> request) {
        int status = request.get().status();
        return status == 503 ? request.get().status() : status;
    }

    private static Set<Integer> statuses(int count, IntFunction<Answer> request) {
        return new TreeSet<>(AtOnce.run(count, i -> request.apply(i).status()));
    }

    /** JSON of just under a mebibyte. */
    private static String filled(String start, IntFunction<String> element, String end) {
        StringJoiner json = new StringJoiner(",", start, end);
        for (int i = 0; json.length() < MEBIBYTE - 100; i++) {
            json.add(element.apply(i));
        }
        return json.toString();
    }
}
