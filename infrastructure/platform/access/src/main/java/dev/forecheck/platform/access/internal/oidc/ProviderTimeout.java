package dev.forecheck.platform.access.internal.oidc;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.concurrent.TimeoutException;

/** Limits a wait for the provider. quarkus-oidc would wait for ever for one that takes the connection and says nothing. */
final class ProviderTimeout {
    private ProviderTimeout() {}

    /** Fails on the request's event loop when the time is up. The check goes on, so that it can still fetch the keys. */
    static Uni<SecurityIdentity> limit(Uni<SecurityIdentity> identity, RoutingContext request, Duration timeout) {
        return Uni.createFrom().emitter(result -> {
            long timer = request.vertx()
                    .setTimer(timeout.toMillis(), id -> result.fail(new TimeoutException("No answer in " + timeout)));
            result.onTermination(() -> request.vertx().cancelTimer(timer));
            identity.subscribe().with(result::complete, result::fail);
        });
    }
}
