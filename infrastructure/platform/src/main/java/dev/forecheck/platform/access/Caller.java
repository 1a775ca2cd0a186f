package dev.forecheck.platform.access;

import dev.forecheck.validation.Problem;
import io.vertx.ext.web.RoutingContext;
import java.security.Principal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking.
 *
 * @param id tells apart a configured key and an OIDC user of the same name
 */
public record Caller(
        String id, String name, Set<String> roles, @Nullable String site) implements Principal {
    static final String METRICS = "metrics";

    public static Caller of(RoutingContext request) {
        Caller caller = request.get(Caller.class.getName());
        if (caller == null) {
            throw new Problem(404, "not-found");
        }
        return caller;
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
