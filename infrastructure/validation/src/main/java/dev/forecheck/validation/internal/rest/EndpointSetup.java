package dev.forecheck.validation.internal.rest;

import dev.forecheck.validation.internal.engine.ValidationSettings;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.handlers.InvocationHandler;
import org.jboss.resteasy.reactive.server.handlers.ParameterHandler;
import org.jboss.resteasy.reactive.server.spi.ServerRestHandler;

/**
 * Prepares an endpoint for validation on its first request. Quarkus REST has no public hook between reading the
 * arguments and calling the method, so this filter replaces those steps in the endpoint's handler chain. It runs last
 * among the filters, since a non-blocking filter may not follow it.
 */
@jakarta.ws.rs.ext.Provider
@ConstrainedTo(RuntimeType.SERVER)
@Priority(Integer.MAX_VALUE)
public class EndpointSetup implements ContainerRequestFilter {
    private final ValidatedMethods methods;
    private final ValidatedCallRunner runner;
    private final RequestState state;
    private final ValidationSettings settings;

    EndpointSetup(
            ValidatedMethods methods, ValidatedCallRunner runner, RequestState state, ValidationSettings settings) {
        this.settings = settings;
        this.methods = methods;
        this.runner = runner;
        this.state = state;
    }

    @Override
    public void filter(ContainerRequestContext filtered) {
        ResteasyReactiveRequestContext request = ValidatedMethods.currentRequest();
        if (request != null && methods.of(request).isPresent()) {
            replaceHandlers(request.getHandlers());
        }
    }

    private void replaceHandlers(ServerRestHandler[] chain) {
        synchronized (chain) {
            int parameter = 0;
            for (int step = 0; step < chain.length; step++) {
                if (chain[step] instanceof ParameterHandler handler && !settings.compatible()) {
                    chain[step] = new ValidatingParameterHandler(handler, parameter++, methods, state);
                } else if (chain[step] instanceof InvocationHandler handler) {
                    chain[step] = new ValidatingInvocationHandler(handler, methods, runner, state);
                }
            }
        }
    }
}
