package dev.forecheck.platform.operations;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.Contexts;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.health.api.HealthRegistry;
import io.smallrye.health.api.HealthType;
import io.smallrye.health.registry.HealthRegistries;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.health.HealthCheckResponse;

/** One readiness check for each context's database. */
@Singleton
class DatabaseHealth {
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    void register(@Observes StartupEvent start, Contexts contexts, io.vertx.core.Vertx vertx) {
        HealthRegistry readiness = HealthRegistries.getRegistry(HealthType.READINESS);
        for (BoundedContext context : contexts.all()) {
            AsyncHealthCheck check = () -> check(context, vertx);
            readiness.register(context.name(), check);
        }
    }

    private static Uni<HealthCheckResponse> check(BoundedContext context, io.vertx.core.Vertx vertx) {
        String name = context.name() + " database";
        io.vertx.core.Context own =
                io.smallrye.common.vertx.VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
        return Uni.createFrom()
                .deferred(() -> context.work().execute("select 1"))
                .runSubscriptionOn(task -> own.runOnContext(nothing -> task.run()))
                .ifNoItem()
                .after(PATIENCE)
                .fail()
                .replaceWith(HealthCheckResponse.up(name))
                .onFailure()
                .recoverWithItem(HealthCheckResponse.down(name));
    }
}
