package dev.forecheck.app.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forecheck.app.support.Answer;
import dev.forecheck.app.support.AtOnce;
import dev.forecheck.app.support.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NonBlockingTest extends ServiceTest {
    /** Far more than there are event loops. */
    private static final int HELD = 64;

    @Inject
    HeldLookupProbe.Held lookup;

    @Test
    void noThreadWaitsWhileLookupsAreHeldBack() {
        CompletableFuture<List<Answer>> answers = CompletableFuture.supplyAsync(
                () -> AtOnce.run(HELD, i -> api.post("/api/sales/probes/held/lookup", "{depot: 'north'}")),
                task -> new Thread(task).start());
        await().atMost(Duration.ofSeconds(50)).until(() -> lookup.calls.size() == HELD);

        given.customer("");
        await().untilAsserted(() -> assertThat(serverThreadsInOurCode()).isEmpty());
        assertThat(answers).isNotDone();

        lookup.calls.forEach(call -> call.complete(Map.of("north", true)));
        assertThat(answers.join())
                .hasSize(HELD)
                .allSatisfy(answer ->
                        assertThat(answer.expect(200).at("/onEventLoop")).isEqualTo("true"));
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
