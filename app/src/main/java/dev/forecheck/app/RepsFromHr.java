package dev.forecheck.app;

import dev.forecheck.hr.Hr;
import dev.forecheck.hr.StaffDirectory;
import dev.forecheck.platform.resource.Referring;
import dev.forecheck.platform.tenants.PerTenant;
import dev.forecheck.sales.rep.SalesRep;
import dev.forecheck.sales.rep.SalesReps;
import dev.forecheck.validation.Keys;
import io.smallrye.faulttolerance.api.TypedGuard;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.util.TypeLiteral;
import jakarta.inject.Singleton;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.faulttolerance.exceptions.TimeoutException;

/**
 * Implements the lookup of sales reps with HR's staff directory. This is the only place where the two contexts meet.
 */
@Singleton
class RepsFromHr implements SalesReps, Referring {
    static final String BREAKER = "hr";

    private final StaffDirectory staff;

    /**
     * Each tenant has a timeout and a circuit breaker around its calls to HR, so that only one request at a time waits
     * while HR is not responding. A waiting request may hold a database connection of sales, and many of them would
     * leave no connection for the requests that need no rep. Only timeouts open the breaker, because a client that
     * disconnects early says nothing about HR's health.
     */
    private final PerTenant<TypedGuard<Uni<Map<String, StaffDirectory.StaffMember>>>> guards = new PerTenant<>(tenant ->
            TypedGuard.create(new TypeLiteral<Uni<Map<String, StaffDirectory.StaffMember>>>() {})
                    .withTimeout()
                    .duration(2, ChronoUnit.SECONDS)
                    .done()
                    .withCircuitBreaker()
                    .name(BREAKER + tenant.name())
                    .failOn(TimeoutException.class)
                    .requestVolumeThreshold(2)
                    .failureRatio(0.5)
                    .delay(500, ChronoUnit.MILLIS)
                    .done()
                    .build());

    RepsFromHr(StaffDirectory staff) {
        this.staff = staff;
    }

    @Override
    public Uni<Map<String, SalesRep>> load(Set<String> numbers) {
        return guards.get()
                .get(() -> staff.find(numbers))
                .map(found -> found.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                entry -> new SalesRep(
                                        entry.getValue().number(),
                                        entry.getValue().employed(),
                                        entry.getValue().started()))));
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
    public String route() {
        return StaffDirectory.ROUTE;
    }
}
