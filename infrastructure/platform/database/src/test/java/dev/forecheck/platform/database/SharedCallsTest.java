package dev.forecheck.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Tests when {@link SharedCalls} sends a request alone, and when it sends several as a batch. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SharedCallsTest {
    private final Vertx vertx = Vertx.vertx();
    private final BlockingQueue<Call> calls = new LinkedBlockingQueue<>();
    private SharedCalls<Integer, String> shared = new SharedCalls<>(this::call, any -> 1, Duration.ofHours(1));

    /** Holds a call that has been sent, whose result the test supplies. */
    private record Call(List<Integer> inputs, Object requestLocal, CompletableFuture<String> answer) {}

    @AfterEach
    void close() {
        vertx.close();
    }

    @Test
    void requestsThatArriveDuringACallShareTheNextOne() throws Exception {
        CompletableFuture<String> first = ask(1);
        Call alone = calls.take();
        List<CompletableFuture<String>> later = List.of(ask(2), ask(3));
        alone.answer().complete("old");
        Call together = calls.take();
        together.answer().complete("new");

        assertThat(alone.inputs()).containsExactly(1);
        assertThat(together.inputs()).containsExactly(2, 3);
        assertThat(together.requestLocal()).isNull();
        assertThat(first.get()).isEqualTo("old for 1");
        assertThat(later).map(CompletableFuture::join).containsExactly("new for 2", "new for 3");
    }

    @Test
    void aFailureReachesOnlyItsOwnBatch() throws Exception {
        CompletableFuture<String> first = ask(1);
        CompletableFuture<String> second = ask(2);
        calls.take().answer().completeExceptionally(new IllegalStateException("down"));
        calls.take().answer().complete("up");

        assertThatThrownBy(first::get).hasRootCauseMessage("down");
        assertThat(second.get()).isEqualTo("up for 2");
    }

    @Test
    void aFullBatchDoesNotWait() throws Exception {
        ask(0);
        calls.take();
        IntStream.rangeClosed(1, 20).forEach(this::ask);

        assertThat(calls.take().inputs()).hasSize(16).startsWith(1);
    }

    @Test
    void batchesGrowOnceTwoCallsPerCoreAreRunning() throws Exception {
        int maxCalls = 2 * Runtime.getRuntime().availableProcessors();
        IntStream.range(0, 1 + 16 * (maxCalls - 1) + 100).forEach(this::ask);
        Call first = calls.take();
        for (int call = 1; call < maxCalls; call++) {
            calls.take();
        }

        first.answer().complete("done");

        assertThat(calls.take().inputs()).hasSize(100);
    }

    @Test
    void nobodyWaitsForAnOverdueCall() throws Exception {
        shared = new SharedCalls<>(this::call, any -> 1, Duration.ofMillis(20));
        ask(1);
        calls.take();

        ask(2);
        assertThat(calls.take().inputs()).containsExactly(2);
        ask(3);
        assertThat(calls.take().inputs()).containsExactly(3);
    }

    private Uni<String> call(List<Integer> inputs) {
        Call call = new Call(inputs, Vertx.currentContext().getLocal("asker"), new CompletableFuture<>());
        calls.add(call);
        return Uni.createFrom().completionStage(call.answer());
    }

    /**
     * Submits an input from a Vert.x context of its own, as a request would, and returns once it is submitted. The
     * result names the request on whose context it arrived.
     */
    private CompletableFuture<String> ask(int input) {
        Context request = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
        CompletableFuture<CompletableFuture<String>> asked = new CompletableFuture<>();
        request.runOnContext(started -> {
            request.putLocal("asker", input);
            asked.complete(shared.ask(input)
                    .map(answer -> answer + " for " + Vertx.currentContext().<Integer>getLocal("asker"))
                    .subscribeAsCompletionStage());
        });
        return asked.join();
    }
}
