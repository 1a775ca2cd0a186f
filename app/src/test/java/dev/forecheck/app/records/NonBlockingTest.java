package dev.forecheck.app.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.ServiceTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Sql;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Real routes wait for a real PostgreSQL, and no thread waits with them. */
@QuarkusTest
class NonBlockingTest extends ServiceTest {
    /** More than there are event loops. */
    private static final int HELD = Math.min(16, 2 * Runtime.getRuntime().availableProcessors() + 2);

    @Test
    void whileALookupWaits() {
        ObjectNode order = Given.orderOf(given.customer(""), given.product(""), 1);

        noThreadWaits(
                "lock table sales.products",
                1,
                () -> api.post(Given.ORDERS, order).expect(201));
    }

    @Test
    void whileAWriteWaits() {
        String route = Given.CUSTOMERS + "/" + given.customer("");

        noThreadWaits(
                "select from sales.customers for update",
                HELD,
                () -> api.patch(route, "{city: 'Ulm'}").expect(200));
        noThreadWaits(
                "select from sales.customers for update",
                HELD,
                () -> api.post(route + "/block").expect(200));
    }

    private void noThreadWaits(String lock, int waiting, Supplier<Answer> request) {
        request.get();
        CompletableFuture<List<Answer>> answers;
        try (Sql.Rival rival = sql.holding(lock)) {
            answers = AtOnce.inBackground(() -> AtOnce.run(HELD, i -> request.get()));
            sql.awaitWaiting(waiting);
            await().untilAsserted(() -> assertThat(serverThreadsInOurCode()).isEmpty());
            assertThat(answers).isNotDone();
        }
        assertThat(answers.join()).hasSize(HELD);
    }

    private static List<String> serverThreadsInOurCode() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getName().matches("(vert\\.x-|executor-thread).*"))
                .filter(thread -> Arrays.stream(thread.getValue())
                        .anyMatch(frame -> frame.getClassName().startsWith("dev.forecheck")))
                .map(thread -> thread.getKey().getName())
                .toList();
    }
}
