package dev.forecheck.platform.operations;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.database.Databases;
import dev.forecheck.platform.database.StandbyState;
import dev.forecheck.platform.tenants.Tenant;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.health.api.HealthRegistry;
import io.smallrye.health.api.HealthType;
import io.smallrye.health.registry.HealthRegistries;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;

/** Registers a readiness check for the database of each bounded context. */
@Singleton
class DatabaseHealth {
    private static final Duration CHECK_TIMEOUT = Duration.ofSeconds(2);

    void register(@Observes StartupEvent start, Contexts contexts, Databases databases, Vertx vertx) {
        HealthRegistry readiness = HealthRegistries.getRegistry(HealthType.READINESS);
        for (BoundedContext context : contexts.all()) {
            AsyncHealthCheck check = () -> check(context, databases, vertx);
            readiness.register(context.name(), check);
        }
    }

    /**
     * Checks the default tenant's primary database with a statement that changes nothing, but has a parameter and
     * writes to a table as a real write does. A standby or another tenant that is down does not fail the check, because
     * that would take the service away from everybody.
     */
    private static Uni<HealthCheckResponse> check(BoundedContext context, Databases databases, Vertx vertx) {
        HealthCheckResponseBuilder response = HealthCheckResponse.named(context.name() + " database");
        databases
                .standbyState(context.name())
                .ifPresent(state -> response.withData("standby", state.toString())
                        .withData("reports", state == StandbyState.IN_USE ? "standby" : "primary"));
        return Tenant.DEFAULT
                .run(
                        vertx,
                        () -> context.work()
                                .query("delete from " + context.name() + ".idempotency where $1 and false", true))
                .ifNoItem()
                .after(CHECK_TIMEOUT)
                .fail()
                .onItemOrFailure()
                .transform((any, failure) -> response.status(failure == null).build());
    }
}
