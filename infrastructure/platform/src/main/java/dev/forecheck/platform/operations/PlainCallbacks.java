package dev.forecheck.platform.operations;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Stops Mutiny from capturing and restoring thread contexts around every callback. Nothing here needs it: the request
 * scope, the open transaction and the request id all live on the request's Vert.x context.
 */
@Singleton
class PlainCallbacks {

    void apply(@Observes StartupEvent start) {
        Infrastructure.clearInterceptors();
    }
}
