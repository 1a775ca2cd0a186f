package dev.forecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LookupTest {
    interface First extends Lookup<String, Boolean> {}

    interface Second extends Lookup<String, Boolean> {}

    record Pair(
            @Exists(First.class) String first,
            @Exists(Second.class) String second) {}

    /** Answers when told to. */
    static class Manual implements Lookup<String, Boolean> {
        final CompletableFuture<Map<String, Boolean>> answer = new CompletableFuture<>();
        final List<Set<String>> calls = new ArrayList<>();
        String source = "default";
        Duration timeout = Duration.ofMinutes(1);

        @Override
        public Uni<Map<String, Boolean>> load(Set<String> keys) {
            calls.add(Set.copyOf(keys));
            return Uni.createFrom().completionStage(answer);
        }

        @Override
        public String source() {
            return source;
        }

        @Override
        public Duration timeout() {
            return timeout;
        }
    }

    private final Manual first = new Manual();
    private final Manual second = new Manual();

    @Test
    void lookupsOfOneSourceTakeTurns() {
        CompletableFuture<Report<Pair>> report = start();

        assertThat(second.calls).isEmpty();
        first.answer.complete(Map.of("a", true));
        second.answer.complete(Map.of());
        assertThat(report.join().errors()).hasToString("[/second not_found]");
    }

    @Test
    void differentSourcesRunSideBySide() {
        second.source = "elsewhere";

        start();

        assertThat(List.of(first.calls.size(), second.calls.size())).containsExactly(1, 1);
    }

    @Test
    void aFailureIsA503() {
        first.answer.completeExceptionally(new IllegalStateException("down"));

        assertThatThrownBy(start()::join)
                .cause()
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.status()).isEqualTo(503));
    }

    @Test
    void aTimeoutIsA503() {
        first.timeout = Duration.ofMillis(1);

        assertThatThrownBy(start()::join)
                .cause()
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.status()).isEqualTo(503));
    }

    @Test
    void aCacheKeepsHitsButNoMisses() {
        Manual cached = cached(Duration.ofHours(1));
        ValidationEngine engine = ValidationKit.of().with(First.class, cached).engine();

        Stream.of("a", "x", "a", "x")
                .forEach(key -> engine.validate(new Pair(key, null)).await().indefinitely());

        assertThat(cached.calls).containsExactly(Set.of("a"), Set.of("x"), Set.of("x"));
    }

    @Test
    void aCacheExpires() {
        Manual cached = cached(Duration.ZERO);
        ValidationEngine engine = ValidationKit.of().with(First.class, cached).engine();

        Stream.of("a", "a")
                .forEach(key -> engine.validate(new Pair(key, null)).await().indefinitely());

        assertThat(cached.calls).hasSize(2);
    }

    @Test
    void suggestionsAreOneCappedCall() {
        List<Integer> batches = new ArrayList<>();
        SuggestingLookup<String, Boolean> lookup = new SuggestingLookup<>() {
            @Override
            public Uni<Map<String, Boolean>> load(Set<String> keys) {
                return Uni.createFrom().item(Map.of());
            }

            @Override
            public Uni<Map<String, List<String>>> suggest(Set<String> keys, Facts facts) {
                batches.add(keys.size());
                return Uni.createFrom()
                        .item(Map.of("k0", List.of(facts.fact(String.class).orElseThrow())));
            }
        };

        List<Report<Pair>> reports = ValidationKit.of()
                .with(First.class, lookup)
                .fact("for you")
                .run(IntStream.range(0, 100)
                        .mapToObj(i -> Candidate.of(new Pair("k" + i, null)))
                        .toList());

        assertThat(batches).containsExactly(20);
        assertThat(reports.get(0).errors().get(0).suggestions()).containsExactly("for you");
    }

    static Manual cached(Duration expiry) {
        Manual cached = new Manual() {
            @Override
            public Optional<Caching> caching() {
                return Optional.of(new Caching(10, expiry));
            }
        };
        cached.answer.complete(Map.of("a", true));
        return cached;
    }

    private CompletableFuture<Report<Pair>> start() {
        return ValidationKit.of()
                .with(First.class, first)
                .with(Second.class, second)
                .engine()
                .validate(new Pair("a", "b"))
                .subscribeAsCompletionStage();
    }
}
