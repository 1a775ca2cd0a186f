package dev.forecheck.platform.access;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.http.Requests;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import java.security.Principal;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking.
 *
 * @param id tells apart a configured key and an OIDC user of the same name
 */
public record Caller(
        String id, String name, Set<String> roles, @Nullable String site) implements Principal {
    static final String METRICS = "metrics";
    private static final Caller SYSTEM = new Caller("system", "system", Set.of(), null);

    public static Caller of(RoutingContext request) {
        Caller caller = request.get(Caller.class.getName());
        if (caller == null) {
            throw new Problem(404, "not-found");
        }
        return caller;
    }

    /** The caller of the current request. Outside any, it is the service itself, named {@code system}. */
    public static Caller current() {
        return Requests.current()
                .<Caller>map(request -> request.get(Caller.class.getName()))
                .orElse(SYSTEM);
    }

    /** Throws a 401 for nobody, and for a name that the audit could not store. */
    static Caller of(SecurityIdentity identity) {
        Principal user = identity.getPrincipal();
        if (user instanceof Caller key) {
            return key;
        }
        JsonWebToken token = user instanceof JsonWebToken jwt ? jwt : null;
        String id = token == null ? "user:" + user.getName() : "oidc:" + token.getSubject();
        if (identity.isAnonymous() || user.getName() == null || !Keys.storable(id + user.getName())) {
            throw new Problem(401, "unauthorized");
        }
        return new Caller(
                id,
                user.getName(),
                identity.getRoles(),
                token != null && token.getClaim("site") instanceof String site ? site : null);
    }

    /** Those that have an effect, the implied ones included. */
    Set<String> effectiveRoles(Contexts contexts) {
        Set<String> effective = new TreeSet<>(roles.contains(METRICS) ? Set.of(METRICS) : Set.of());
        for (BoundedContext context : contexts.all()) {
            Stream.of(Level.values())
                    .filter(level -> may(context.name(), level))
                    .forEach(level -> effective.add(level.role(context.name())));
        }
        return effective;
    }

    /** Editing needs the view role too; the admin role includes both. */
    public boolean may(String context, Level level) {
        return roles.contains(Level.ADMIN.role(context))
                || (roles.contains(level.role(context)) && roles.contains(Level.VIEW.role(context)));
    }

    public void require(String context, Level level) {
        if (!may(context, level)) {
            throw forbidden(
                    level == Level.EDIT
                            ? List.of(Level.VIEW.role(context), level.role(context))
                            : List.of(level.role(context)));
        }
    }

    static Problem forbidden(List<String> roles) {
        return new Problem(403, "forbidden").param("roles", roles);
    }

    @Override
    public String getName() {
        return name;
    }
}
