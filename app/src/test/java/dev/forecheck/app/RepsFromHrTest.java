package dev.forecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.sales.rep.SalesRep;
import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.helpers.test.UniAssertSubscriber;
import io.smallrye.mutiny.subscription.UniEmitter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RepsFromHrTest {
    private final List<UniEmitter<? super Map<String, SalesRep>>> asked = new ArrayList<>();
    private Duration timeout = Duration.ZERO;
    private final RepsFromHr reps = new RepsFromHr(null) {
        @Override
        public Duration timeout() {
            return timeout;
        }

        @Override
        Uni<Map<String, SalesRep>> find(Set<String> numbers) {
            return Uni.createFrom().emitter(asked::add);
        }
    };

    @Test
    void afterATimeoutOneRequestWaitsUntilHrAnswersAgain() {
        ask().cancel();

        UniAssertSubscriber<Map<String, SalesRep>> probe = ask();
        ask().assertFailedWith(Problem.class);
        assertThat(asked).hasSize(2);

        asked.get(1).complete(Map.of());
        probe.assertItem(Map.of());
        ask().assertNotTerminated();
        ask().assertNotTerminated();
        assertThat(asked).hasSize(4);
    }

    @Test
    void aClientThatLeavesEarlyIsNoTimeout() {
        timeout = Duration.ofHours(1);
        ask().cancel();

        ask().assertNotTerminated();
        ask().assertNotTerminated();
        assertThat(asked).hasSize(3);
    }

    private UniAssertSubscriber<Map<String, SalesRep>> ask() {
        return reps.load(Set.of("e1")).subscribe().withSubscriber(UniAssertSubscriber.create());
    }
}
