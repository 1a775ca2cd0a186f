package dev.forecheck.app.faults;

import static dev.forecheck.app.support.Given.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.app.support.DatabaseServer;
import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.PackagedApp;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.AtOnce;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two replicas under write load lose first a replica and then their database. */
class CrashIT {
    private static final int WRITERS = 8;
    private static final int MOST_ORDERS_EACH = 2000;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Map<String, String> acknowledged = new ConcurrentHashMap<>();
    private final List<Answer> refusals = new CopyOnWriteArrayList<>();
    private final AtomicBoolean writing = new AtomicBoolean(true);

    @Test
    void everyAcknowledgedOrderIsThereOnceAndWhole(@TempDir Path data) throws Exception {
        try (DatabaseServer database = new DatabaseServer(data.resolve("server"));
                PackagedApp first = PackagedApp.launch(data.resolve("a"), Map.of("FORECHECK_DB_URL", database.url()));
                PackagedApp second =
                        PackagedApp.launch(data.resolve("b"), Map.of("FORECHECK_DB_URL", database.url()))) {
            List<Api> replicas =
                    List.of(first.awaitReady().api(), second.awaitReady().api());
            Given given = new Given(second.api());
            ObjectNode order = Given.orderOf(given.customer("creditLimit: 99999999"), given.product(""), 1);
            order.withArray("lines").add(order.at("/lines/0")).add(order.at("/lines/0"));
            CompletableFuture<?> load = CompletableFuture.supplyAsync(
                    () -> AtOnce.run(WRITERS, writer -> write(writer, order, replicas)),
                    task -> new Thread(task).start());
            try {
                awaitProgress();
                first.process().destroyForcibly().waitFor();
                awaitProgress();
                database.crash();
                await().atMost(PATIENCE).until(() -> refusals.size() > 2 * WRITERS);
                second.api().get("/q/health/ready").expect(503);
                second.api().get(ORDERS).refused(503);
                database.restart();
                awaitProgress();
            } finally {
                writing.set(false);
            }
            load.get(2, TimeUnit.MINUTES);

            assertThat(refusals)
                    .allSatisfy(refusal -> assertThat(refusal.refused(503).header("Retry-After"))
                            .isNotNull());
            assertThat(stored(second.api())).isEqualTo(acknowledged);
            assertThat(new BigDecimal(
                            second.api().get("/api/sales/reports/credit").at("/items/0/exposure")))
                    .isEqualByComparingTo(BigDecimal.valueOf(30L * acknowledged.size()));
            second.api().get("/q/health/ready").expect(200);
            assertThat(data.resolve("b/postgres")).doesNotExist();
        }
    }

    /** Retries each order under its key, on either replica, until it is acknowledged. */
    private int write(int writer, ObjectNode template, List<Api> replicas) {
        int sent = 0;
        long deadline = System.nanoTime() + Duration.ofMinutes(5).toNanos();
        while (writing.get() && sent < MOST_ORDERS_EACH) {
            String key = writer + "-" + sent++;
            ObjectNode order = template.deepCopy().put("customerReference", key);
            for (int attempt = sent; !acknowledged.containsKey(key) && System.nanoTime() < deadline; attempt++) {
                try {
                    Answer answer = replicas.get(attempt % 2)
                            .with("Idempotency-Key", key)
                            .post(ORDERS, order);
                    if (answer.status() == 201) {
                        acknowledged.put(key, answer.at("/number"));
                    } else {
                        refusals.add(answer);
                        LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
                    }
                } catch (Exception replicaIsGone) {
                    assertThat(attempt % 2)
                            .as("only the first replica is killed")
                            .isZero();
                }
            }
        }
        return sent;
    }

    private void awaitProgress() {
        int before = acknowledged.size();
        await().atMost(PATIENCE).until(() -> acknowledged.size() > before + 50);
    }

    private static Map<String, String> stored(Api api) {
        Map<String, String> numbers = new HashMap<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page =
                    api.get(ORDERS + "?limit=1000&cursor=" + cursor).expect(200).json();
            for (JsonNode order : page.get("items")) {
                assertThat(order.get("lines")).hasSize(3);
                assertThat(numbers.put(
                                order.get("customerReference").asText(),
                                order.get("number").asText()))
                        .isNull();
            }
            cursor = page.path("next").textValue();
        }
        return numbers;
    }
}
