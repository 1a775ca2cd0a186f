package dev.forecheck.platform.merge.internal;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.merge.Mergeable;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Code;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.WriteRoutes;
import dev.forecheck.platform.resource.internal.rest.AdminRequest;
import dev.forecheck.platform.resource.internal.write.WritePaths;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.ValidationEngine;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Serves the merge route of every {@link Mergeable} resource. */
@Path("/api/{context}/{resource}/{key}/merge")
public class MergeRoute {
    private final Catalog catalog;
    private final WritePaths paths;
    private final ValidationEngine engine;
    private final WriteRoutes writeRoutes;

    /** The body of a merge, which names the record that stays. */
    public record Target(@NotBlank @Code @Nullable String into) {}

    MergeRoute(Catalog catalog, WritePaths paths, ValidationEngine engine, WriteRoutes writeRoutes) {
        this.catalog = catalog;
        this.paths = paths;
        this.engine = engine;
        this.writeRoutes = writeRoutes;
    }

    /** For a resource that is not mergeable, the address may still be that of a life-cycle step. */
    @POST
    @Operation(hidden = true)
    public Uni<Response> merge(String context, String resource, String key, RoutingContext http) {
        Resource<?, ?> target = catalog.at(context, resource);
        if (!(target instanceof Mergeable) || !Keys.storable(key)) {
            return writeRoutes.step(context, resource, key, "merge", http);
        }
        AdminRequest request = AdminRequest.of(target.context(), http);
        return request.runWithBody(body -> engine.validation()
                .runAll(List.of(engine.bind(body, Target.class)))
                .map(reports ->
                        Keys.trim(requireNonNull(reports.get(0).orThrow().into())))
                .chain(into -> new Merge<>(target, catalog, paths, request).run(key, into)));
    }
}
