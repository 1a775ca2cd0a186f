package dev.forecheck.platform.operations;

import dev.forecheck.platform.http.Refusals;
import dev.forecheck.validation.Problem;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Refuses new requests once a shutdown has begun. Quarkus would go on taking them while it waits for the last to end. */
@Singleton
class Draining {
    private static final int BEFORE_THE_GUARD = 500;

    private volatile boolean stopping;

    void register(@Observes Filters filters) {
        filters.register(this::admit, BEFORE_THE_GUARD);
    }

    void begin(@Observes ShutdownDelayInitiatedEvent event) {
        stopping = true;
    }

    private void admit(RoutingContext request) {
        if (stopping) {
            Refusals.send(request, Problem.unavailable(new IllegalStateException("Shutting down")));
        } else {
            request.next();
        }
    }
}
