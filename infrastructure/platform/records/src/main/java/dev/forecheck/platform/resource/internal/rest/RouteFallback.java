package dev.forecheck.platform.resource.internal.rest;

import io.quarkus.resteasy.reactive.server.runtime.ResteasyReactiveRecorder;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.NotAllowedException;
import jakarta.ws.rs.NotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.server.handlers.RestInitialHandler.InitialMatch;
import org.jboss.resteasy.reactive.server.mapping.RequestMapper;
import org.jboss.resteasy.reactive.server.spi.ServerRestHandler;

/**
 * Forwards a request to the generic resource routes if a context's own endpoint class has no method for it. Jakarta
 * REST picks one class for a path and looks no further, so a class on {@code /api/sales/customers} would otherwise hide
 * every generic route of that resource.
 */
@Singleton
class RouteFallback {
    void install(@Observes StartupEvent start) {
        List<RequestMapper.RequestPath<InitialMatch>> classes =
                ResteasyReactiveRecorder.getCurrentDeployment().getClassMappers();
        RequestMapper<InitialMatch> genericRoutes = new RequestMapper<>(classes.stream()
                .filter(path -> path.template.template.startsWith("/api/{"))
                .collect(Collectors.toCollection(ArrayList::new)));
        classes.stream()
                .filter(path -> path.template.template.matches("/api/[^{].*"))
                .map(path -> path.value.handlers)
                .forEach(chain -> {
                    ServerRestHandler ownHandler = chain[0];
                    chain[0] = request -> {
                        try {
                            ownHandler.handle(request);
                        } catch (NotFoundException | NotAllowedException noMethod) {
                            request.setupInitialMatchAndRestart(
                                    Optional.ofNullable(genericRoutes.map(request.getPathWithoutPrefix()))
                                            .orElseThrow(() -> noMethod));
                        }
                    };
                });
    }
}
