package dev.forecheck.app.records;

import static dev.forecheck.app.support.Given.CUSTOMERS;
import static dev.forecheck.app.support.Given.EMPLOYEES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.app.support.Follower;
import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.Jdbc;
import dev.forecheck.app.support.PackagedApp;
import dev.forecheck.embeddedpostgres.EmbeddedPostgres;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.AtOnce;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rebuilds every table from the feed, while two instances take all kinds of writes and one of them is restarted. */
class FeedIT {
    private static final int WRITERS = 6;
    private static final int SHARED_RECORDS = 4;

    private final AtomicBoolean over = new AtomicBoolean();
    private final AtomicInteger writes = new AtomicInteger();
    private final Follower sales = new Follower("sales");
    private final Follower hr = new Follower("hr");

    @Test
    void aFollowerRebuildsEveryTable(@TempDir Path data) {
        try (EmbeddedPostgres database = EmbeddedPostgres.temporary()) {
            Map<String, String> settings = Map.of("FORECHECK_DB_URL", database.url());
            try (PackagedApp first = PackagedApp.launch(data, settings)) {
                try (PackagedApp second = PackagedApp.start(data, settings)) {
                    Api api = first.awaitReady().api();
                    stock(new Given(api));
                    followUnderLoad(List.of(api, second.api()), database.url(), 0);
                }
                try (PackagedApp restarted = PackagedApp.start(data, settings)) {
                    followUnderLoad(List.of(first.api(), restarted.api()), database.url(), 1);
                    compare(restarted.api(), "sales", sales, List.of("customers", "products", "orders"));
                    compare(restarted.api(), "hr", hr, List.of("employees", "leave-requests", "holidays"));
                }
            }
        }
    }

    private static void stock(Given given) {
        for (int i = 0; i < SHARED_RECORDS; i++) {
            given.customer("code: 'C%d'", i);
            given.product("sku: 'P%d'", i);
            given.employee("number: 'E%d'", i);
        }
    }

    /** The load lasts for as long as one large import, and for at least 300 rounds of other writes. */
    private void followUnderLoad(List<Api> instances, String url, int phase) {
        over.set(false);
        writes.set(0);
        CompletableFuture<?> writers = AtOnce.inBackground(() -> AtOnce.run(WRITERS, writer -> {
            Random random = new Random(phase * WRITERS + writer);
            while (!over.get()) {
                write(instances.get(writer % 2), url, random);
                writes.incrementAndGet();
            }
            return writer;
        }));
        CompletableFuture<String> largeImport = AtOnce.inBackground(() -> importProducts(instances.get(0), 4000));
        for (int turn = 0; !writers.isDone() && (!largeImport.isDone() || writes.get() < 300); turn++) {
            sales.readPage(instances.get(turn % 2), "limit=97&wait=1");
            hr.readPage(instances.get(turn % 2), "limit=7");
        }
        over.set(true);
        largeImport.join();
        writers.join();
    }

    private static void write(Api api, String url, Random random) {
        Given given = new Given(api);
        int n = random.nextInt(SHARED_RECORDS);
        switch (random.nextInt(9)) {
            case 0, 1 ->
                api.patch(CUSTOMERS + "/C" + n, "{phone: '%d'}", random.nextInt())
                        .expect(200);
            case 2 ->
                api.post(given.order(Given.orderOf("C" + n, "P" + n, 2)) + "/ship")
                        .expect(200);
            case 3 -> {
                String duplicate = given.customer("city: 'Ulm'");
                given.order(Given.orderOf(duplicate, "P" + n, 1));
                api.post(CUSTOMERS + "/" + duplicate + "/merge", "{into: 'C%d'}", n)
                        .expect(200);
            }
            case 4 ->
                api.post("/api/sales/imports/" + importProducts(api, 3) + "/undo")
                        .expect(200);
            case 5 -> Jdbc.run(url, "update sales.products set unit_price = unit_price + 1 where sku = 'P" + n + "'");
            case 6 ->
                api.patch(EMPLOYEES + "/E" + n, "{title: '%d'}", random.nextInt())
                        .expect(200);
            case 7 -> {
                String leaver = given.employee("endDate: '2024-12-31'");
                api.post(Given.LEAVE, Given.leaveOf(leaver, "SICK", "2024-03-04", "2024-03-08"))
                        .expect(201);
                api.post(EMPLOYEES + "/" + leaver + "/erase").expect(200);
            }
            default -> {
                String day = "2024-03-0" + (4 + n);
                Answer holiday = random.nextBoolean()
                        ? api.post(Given.HOLIDAYS, "{date: '%s', name: 'H'}", day)
                        : api.delete(Given.HOLIDAYS + "/" + day);
                assertThat(holiday.status()).isIn(201, 204, 404, 422);
            }
        }
    }

    private static String importProducts(Api api, int count) {
        String file = Stream.generate(() -> Given.key() + ",Tea,1\n")
                .limit(count)
                .collect(Collectors.joining("", "sku,name,unitPrice\n", ""));
        return api.send("POST", "/api/sales/imports/products", file).expect(200).at("/id");
    }

    /**
     * The audit trail has each record's entries in their true order. An erasure rewrites entries that the follower has
     * already read, so entries are compared by their time and action.
     */
    private static void compare(Api api, String context, Follower follower, List<String> resources) {
        follower.catchUp(api);
        List<JsonNode> trail = Follower.all(api, "/api/" + context + "/audit");
        Collections.reverse(trail);
        assertThat(byRecord(follower.entries())).isEqualTo(byRecord(trail));
        for (String resource : resources) {
            assertThat(Set.copyOf(follower.records(resource)))
                    .as(resource)
                    .isEqualTo(Set.copyOf(Follower.all(api, "/api/" + context + "/" + resource)));
        }
    }

    private static Map<String, List<String>> byRecord(List<JsonNode> entries) {
        return entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.get("resource").asText() + "/"
                                + entry.get("key").asText(),
                        Collectors.mapping(
                                entry -> entry.get("at").asText() + " "
                                        + entry.get("action").asText(),
                                Collectors.toList())));
    }
}
