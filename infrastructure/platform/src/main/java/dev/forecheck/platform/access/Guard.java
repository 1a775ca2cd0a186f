package dev.forecheck.platform.access;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.http.Refusals;
import dev.forecheck.validation.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * The one access policy, applied before routing and before any body is read. Under {@code /api/<context>} a read needs
 * that context's view role and anything else its edit role too. What is not allowed here is refused.
 */
@Singleton
public class Guard {
    private static final int AFTER_QUARKUS_AUTHENTICATION = 90;
    private static final String BEARER = "Bearer ";

    private final ConfiguredKeys keys;
    private final OidcCallers oidc;
    private final Contexts contexts;

    Guard(ConfiguredKeys keys, OidcCallers oidc, Contexts contexts) {
        this.keys = keys;
        this.oidc = oidc;
        this.contexts = contexts;
    }

    void register(@Observes Filters filters) {
        filters.register(this::guard, AFTER_QUARKUS_AUTHENTICATION);
    }

    /** Keeps an endpoint outside {@code /api}, or reached by an odd spelling of its path, from being open. */
    @ServerRequestFilter
    public void requireCaller(RoutingContext request) {
        Caller.of(request);
    }

    private void guard(RoutingContext request) {
        String path = request.normalizedPath();
        if (!path.startsWith("/api") && !path.startsWith("/q/metrics")) {
            request.next();
            return;
        }
        identify(request)
                .map(caller -> caller.orElseThrow(() -> new Problem(401, "unauthorized")))
                .invoke(caller -> authorize(caller, path, request.request().method()))
                .subscribe()
                .with(
                        caller -> request.put(Caller.class.getName(), caller).next(),
                        failure -> Refusals.send(request, failure));
    }

    private Uni<Optional<Caller>> identify(RoutingContext request) {
        String header = request.request().getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return Uni.createFrom().item(Optional.empty());
        }
        String token = header.substring(BEARER.length()).strip();
        Optional<Caller> known = keys.find(token);
        return known.isPresent() ? Uni.createFrom().item(known) : oidc.find(request, token);
    }

    private void authorize(Caller caller, String path, HttpMethod method) {
        if (path.startsWith("/q/metrics")) {
            if (!caller.roles().contains(Caller.METRICS)) {
                throw Caller.forbidden(List.of(Caller.METRICS));
            }
        } else if (!path.equals("/api/me")) {
            BoundedContext context = contexts.all().stream()
                    .filter(candidate -> path.startsWith("/api/" + candidate.name() + "/"))
                    .findFirst()
                    .orElseThrow(() -> new Problem(404, "not-found"));
            caller.require(
                    context.name(),
                    method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD) ? Level.VIEW : Level.EDIT);
        }
    }
}
