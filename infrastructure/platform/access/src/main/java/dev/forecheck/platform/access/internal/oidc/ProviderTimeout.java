package dev.forecheck.platform.access.internal.oidc;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.concurrent.TimeoutException;

/**
 * Limits how long a request waits for the OIDC provider. quarkus-oidc would wait forever for a provider that accepts
 * the connection and never responds.
 */
final class ProviderTimeout {
    private ProviderTimeout() {}

    /**
     * Returns the identity, or fails on the request's event loop once the timeout has passed. The authentication is not
     * cancelled then, so that it can still fetch the provider's keys.
     */
    static Uni<SecurityIdentity> limit(Uni<SecurityIdentity> identity, RoutingContext request, Duration timeout) {
        return Uni.createFrom().emitter(result -> {
            long timer = request.vertx()
                    .setTimer(timeout.toMillis(), id -> result.fail(new TimeoutException("No answer in " + timeout)));
            result.onTermination(() -> request.vertx().cancelTimer(timer));
            identity.subscribe().with(result::complete, result::fail);
        });
    }
}
