package dev.forecheck.platform.operations;

import dev.forecheck.platform.http.Refusals;
import dev.forecheck.validation.Problem;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Refuses requests with a 503 once a shutdown has begun. Quarkus would otherwise keep accepting requests while it waits
 * for the running ones to end.
 */
@Singleton
class ShutdownFilter {
    /** The filter that refuses requests during a shutdown runs before authentication and the access policy. */
    private static final int FILTER_PRIORITY = 500;

    private volatile boolean stopping;

    void register(@Observes Filters filters) {
        filters.register(this::refuseIfStopping, FILTER_PRIORITY);
    }

    void onShutdown(@Observes ShutdownDelayInitiatedEvent event) {
        stopping = true;
    }

    private void refuseIfStopping(RoutingContext request) {
        if (stopping) {
            Refusals.send(request, Problem.unavailable(new IllegalStateException("Shutting down")));
        } else {
            request.next();
        }
    }
}
