package dev.forecheck.platform.http;

import io.quarkus.arc.Unremovable;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Which methods each described path takes. The generic routes match any path, so the router cannot tell. */
@Singleton
@Unremovable
public class AllowedMethods {
    private volatile Map<Pattern, List<String>> byPath = Map.of();

    /** Not for use. */
    public void learn(OpenAPI api) {
        byPath = api.getPaths().getPathItems().entrySet().stream()
                .collect(Collectors.toMap(
                        path -> Pattern.compile(
                                Pattern.quote(path.getKey()).replaceAll("\\{[^}]+}", "\\\\E[^/]+\\\\Q") + "/?"),
                        path -> path.getValue().getOperations().keySet().stream()
                                .map(Enum::name)
                                .toList()));
    }

    /** Not for use. It runs before the problem gets its request id. */
    @ServerResponseFilter(priority = Priorities.USER + 1)
    public void refuseOthers(ContainerResponseContext response, RoutingContext request) {
        if (response.getStatus() == 404 || response.getStatus() == 405) {
            insteadOf(request).ifPresent(allowed -> {
                response.setStatus(405);
                response.setEntity(Refusals.ofStatus(405).toJson(Requests.language(request)));
                response.getHeaders().putSingle("Allow", allowed);
            });
        }
    }

    /** The value of {@code Allow}, if the path is described and does not take the request's method. */
    private Optional<String> insteadOf(RoutingContext request) {
        Set<String> allowed = new TreeSet<>();
        byPath.forEach((path, methods) ->
                allowed.addAll(path.matcher(request.normalizedPath()).matches() ? methods : List.of()));
        if (allowed.contains("GET")) {
            allowed.add("HEAD");
        }
        return allowed.isEmpty() || allowed.contains(request.request().method().name())
                ? Optional.empty()
                : Optional.of(String.join(", ", allowed));
    }
}
