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

/**
 * Reads the request bodies of a bounded context's own REST endpoints within the limits on size, time and memory.
 * Quarkus REST would otherwise buffer them without such limits. Only the platform needs this class.
 */
public class EndpointBodies {
    /**
     * This size limit applies to the request bodies of endpoints that are not {@link Validated}, since those have no
     * limit of their own. It is small enough to leave memory for other requests.
     */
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
