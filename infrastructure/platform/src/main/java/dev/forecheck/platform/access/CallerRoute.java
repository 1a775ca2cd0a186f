package dev.forecheck.platform.access;

import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/me")
@Tag(name = "access")
public class CallerRoute {
    private final ConfiguredKeys keys;

    /** @param roles those that have an effect, the implied ones included */
    public record Me(
            String name, List<String> roles, @Nullable String site) {}

    CallerRoute(ConfiguredKeys keys) {
        this.keys = keys;
    }

    @GET
    @Operation(operationId = "getMe", summary = "The caller's name, roles and site")
    public Uni<Me> me(@jakarta.ws.rs.core.Context RoutingContext request) {
        Caller caller = Caller.of(request);
        List<String> roles =
                keys.admin().roles().stream().filter(role -> has(caller, role)).toList();
        return Uni.createFrom().item(new Me(caller.name(), roles, caller.site()));
    }

    private static boolean has(Caller caller, String role) {
        int dash = role.lastIndexOf('-');
        return dash < 0
                ? caller.roles().contains(role)
                : caller.may(
                        role.substring(0, dash),
                        Level.valueOf(role.substring(dash + 1).toUpperCase(Locale.ROOT)));
    }
}
