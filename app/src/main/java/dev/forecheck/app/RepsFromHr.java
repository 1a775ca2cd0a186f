package dev.forecheck.app;

import dev.forecheck.hr.Hr;
import dev.forecheck.hr.StaffDirectory;
import dev.forecheck.platform.resource.Referring;
import dev.forecheck.sales.rep.SalesRep;
import dev.forecheck.sales.rep.SalesReps;
import dev.forecheck.validation.Keys;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Answers sales' question about reps from HR's staff directory: the only place where the two contexts meet. */
@Singleton
class RepsFromHr implements SalesReps, Referring {
    private final StaffDirectory staff;

    RepsFromHr(StaffDirectory staff) {
        this.staff = staff;
    }

    @Override
    public Uni<Map<String, SalesRep>> load(Set<String> numbers) {
        return staff.find(numbers)
                .map(found -> found.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                entry -> new SalesRep(
                                        entry.getValue().number(),
                                        entry.getValue().employed()))));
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
