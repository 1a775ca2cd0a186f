package dev.forecheck.app;

import dev.forecheck.hr.Hr;
import dev.forecheck.hr.StaffDirectory;
import dev.forecheck.platform.resource.Referring;
import dev.forecheck.sales.rep.SalesRep;
import dev.forecheck.sales.rep.SalesReps;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** Answers sales' question about reps from HR's staff directory: the only place where the two contexts meet. */
@Singleton
class RepsFromHr implements SalesReps, Referring {
    private static final Duration SUSPICION = Duration.ofSeconds(5);

    private final StaffDirectory staff;
    private final AtomicInteger waiting = new AtomicInteger();
    private volatile Instant hangingUntil = Instant.MIN;

    RepsFromHr(StaffDirectory staff) {
        this.staff = staff;
    }

    /**
     * After a timeout, only one request at a time waits for HR. Each may hold a connection of sales meanwhile, and many would
     * leave none for the work that needs no rep.
     */
    @Override
    public Uni<Map<String, SalesRep>> load(Set<String> numbers) {
        return Uni.createFrom()
                .deferred(() -> {
                    if (waiting.getAndIncrement() > 0 && Instant.now().isBefore(hangingUntil)) {
                        return Uni.createFrom()
                                .failure(Problem.unavailable(new TimeoutException("HR is not answering")));
                    }
                    Instant asked = Instant.now();
                    return find(numbers)
                            .invoke(() -> hangingUntil = Instant.MIN)
                            .onCancellation()
                            .invoke(() -> givenUp(asked));
                })
                .onTermination()
                .invoke(waiting::decrementAndGet);
    }

    Uni<Map<String, SalesRep>> find(Set<String> numbers) {
        return staff.find(numbers)
                .map(found -> found.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                entry -> new SalesRep(
                                        entry.getValue().number(),
                                        entry.getValue().employed()))));
    }

    /** A timeout cancels the call, but so does a client that leaves early, which says nothing about HR. */
    private void givenUp(Instant asked) {
        Instant now = Instant.now();
        if (!now.isBefore(asked.plus(timeout().dividedBy(2)))) {
            hangingUntil = now.plus(SUSPICION);
        }
    }

    @Override
    public String normalize(String number) {
        return Keys.fold(number);
    }

    @Override
    public String source() {
        return Hr.NAME;
    }

    @Override
    public Duration timeout() {
        return Duration.ofSeconds(2);
    }

    @Override
    public String route() {
        return StaffDirectory.ROUTE;
    }
}
