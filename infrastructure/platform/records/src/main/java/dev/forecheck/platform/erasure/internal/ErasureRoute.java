package dev.forecheck.platform.erasure.internal;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.erasure.Personal;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.WriteRoutes;
import dev.forecheck.platform.resource.internal.rest.AdminRequest;
import dev.forecheck.platform.resource.internal.write.WritePaths;
import dev.forecheck.validation.Keys;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Serves the erase route of every resource that has {@link Personal} fields. It is created at the start, so that a misplaced annotation stops that. */
@Startup
@Singleton
@Path("/api/{context}/{resource}/{key}/erase")
public class ErasureRoute {
    private final Catalog catalog;
    private final WritePaths paths;
    private final WriteRoutes writeRoutes;
    private final Map<Resource<?, ?>, PersonalFields> personalFields;

    ErasureRoute(Catalog catalog, WritePaths paths, WriteRoutes writeRoutes) {
        this.catalog = catalog;
        this.paths = paths;
        this.writeRoutes = writeRoutes;
        this.personalFields =
                catalog.all().stream().collect(Collectors.toMap(resource -> resource, PersonalFields::new));
    }

    /** For a resource without personal fields, the address may still be that of a life-cycle step. */
    @POST
    @Operation(hidden = true)
    public Uni<Response> erase(String context, String resource, String key, RoutingContext http) {
        Resource<?, ?> target = catalog.at(context, resource);
        PersonalFields fields = requireNonNull(personalFields.get(target));
        if (fields.names().isEmpty() || !Keys.storable(key)) {
            return writeRoutes.step(context, resource, key, "erase", http);
        }
        AdminRequest request = AdminRequest.of(target.context(), http);
        return request.run(() -> new Erasure<>(target, fields, catalog, paths, request).run(key));
    }
}
