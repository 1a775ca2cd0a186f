package dev.forecheck.platform.http;

import dev.forecheck.platform.capacity.Heap;
import dev.forecheck.validation.JsonBody;
import dev.forecheck.validation.Validated;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.io.ByteArrayInputStream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.handlers.InputHandler;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.jboss.resteasy.reactive.server.spi.ServerRestHandler;

/** Receives the bodies that Quarkus REST would gather for a context's own endpoint, which it does without a bound. */
public class EndpointBodies {
    /** A body that is not {@link Validated} has no limit of its own. This one leaves room for others. */
    private static final long MAX_UNVALIDATED_BYTES = Math.min(Heap.BYTES / 40, Integer.MAX_VALUE / 4);

    @ServerRequestFilter
    public void receive(ResteasyReactiveContainerRequestContext filtered, RoutingContext http) {
        ResteasyReactiveRequestContext request = (ResteasyReactiveRequestContext) filtered.getServerRequestContext();
        if (request.hasInputStream() || !buffersBody(request)) {
            return;
        }
        ResourceInfo endpoint = request.getTarget().getLazyMethod();
        boolean validated = endpoint.getResourceMethod().isAnnotationPresent(Validated.class)
                || endpoint.getResourceClass().isAnnotationPresent(Validated.class);
        Future<Void> responseEnded = Requests.ended(http);
        filtered.suspend();
        Cancellable reading = IncomingBody.read(http, validated ? JsonBody.MOST_BYTES : MAX_UNVALIDATED_BYTES, body -> {
                    request.setInputStream(new ByteArrayInputStream(body));
                    filtered.resume();
                    return Uni.createFrom().completionStage(responseEnded.toCompletionStage());
                })
                .subscribe()
                .with(done -> {}, filtered::resume);
        responseEnded.onComplete(ended -> reading.cancel());
    }

    private static boolean buffersBody(ResteasyReactiveRequestContext request) {
        for (ServerRestHandler handler : request.getTarget().getHandlerChain()) {
            if (handler instanceof InputHandler) {
                return true;
            }
        }
        return false;
    }
}
