package dev.forecheck.platform.http;

import io.quarkus.arc.Unremovable;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Knows from the OpenAPI document which HTTP methods each path supports. The router cannot tell, because the generic
 * resource routes match any path. Only the platform needs this class.
 */
@Singleton
@Unremovable
public class AllowedMethods {
    private volatile Map<Pattern, List<String>> methodsByPath = Map.of();

    /** Reads the paths and their methods from the OpenAPI document. Only the platform calls this method. */
    public void learn(OpenAPI api) {
        methodsByPath = api.getPaths().getPathItems().entrySet().stream()
                .collect(Collectors.toMap(
                        path -> Pattern.compile(
                                Pattern.quote(path.getKey()).replaceAll("\\{[^}]+}", "\\\\E[^/]+\\\\Q") + "/?"),
                        path -> path.getValue().getOperations().keySet().stream()
                                .map(Enum::name)
                                .toList()));
    }

    /**
     * Corrects an error response to a 405 with an {@code Allow} header if the path does not support the method, or to a
     * 404 if the path is unknown. Quarkus calls this filter before the one that adds the request id to the error's
     * body.
     */
    @ServerResponseFilter(priority = Priorities.USER + 1)
    public void refuseOthers(ContainerResponseContext response, RoutingContext request) {
        boolean options = request.request().method().equals(HttpMethod.OPTIONS);
        if (response.getStatus() != 404 && response.getStatus() != 405 && !options) {
            return;
        }
        Set<String> allowed = methodsAt(request.normalizedPath());
        if (allowed.isEmpty()) {
            // A 405 for a path outside the OpenAPI document means that a generic route has matched a path that does not
            // exist.
            if (response.getStatus() == 405) {
                replaceWithProblem(404, response, request);
            }
        } else if (!allowed.contains(request.request().method().name())) {
            response.getHeaders().putSingle("Allow", String.join(", ", allowed));
            if (response.getStatus() >= 400) {
                replaceWithProblem(405, response, request);
            }
        }
    }

    private static void replaceWithProblem(int status, ContainerResponseContext response, RoutingContext request) {
        response.setStatus(status);
        response.setEntity(Refusals.ofStatus(status).toJson(Requests.language(request)));
    }

    /**
     * Returns the HTTP methods that a path supports, or an empty set if the OpenAPI document does not have the path.
     */
    private Set<String> methodsAt(String path) {
        Set<String> allowed = new TreeSet<>();
        methodsByPath.forEach(
                (pattern, methods) -> allowed.addAll(pattern.matcher(path).matches() ? methods : List.of()));
        if (allowed.contains("GET")) {
            allowed.add("HEAD");
        }
        return allowed;
    }
}
