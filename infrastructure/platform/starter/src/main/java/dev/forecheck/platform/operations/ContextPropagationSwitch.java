package dev.forecheck.platform.operations;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Stops Mutiny from capturing and restoring thread contexts around every callback, unless context propagation is
 * switched on. docs/performance.md gives the cost of propagation. The request scope, the transaction and the request id
 * do not need it, because they are stored in the request's Vert.x context.
 */
@Singleton
class ContextPropagationSwitch {
    void apply(
            @Observes StartupEvent start,
            @ConfigProperty(name = "quarkus.arc.context-propagation.enabled") boolean propagationEnabled) {
        if (!propagationEnabled) {
            Infrastructure.clearInterceptors();
        }
    }
}
