package dev.forecheck.platform.access;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.http.Requests;
import dev.forecheck.validation.Problem;
import io.vertx.ext.web.RoutingContext;
import java.security.Principal;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking.
 *
 * @param id tells apart a configured key and an OIDC user of the same name
 * @param tenant as the key or token names it; null for the default tenant
 * @param issuer of an OIDC user's token, as is the subject
 */
public record Caller(
        String id,
        String name,
        Set<String> roles,
        @Nullable String site,
        @Nullable String tenant,
        @Nullable String issuer,
        @Nullable String subject)
        implements Principal {
    static final String METRICS = "metrics";
    private static final Caller SYSTEM = new Caller("system", "system", Set.of(), null);

    public Caller(String id, String name, Set<String> roles, @Nullable String site) {
        this(id, name, roles, site, null, null, null);
    }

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
