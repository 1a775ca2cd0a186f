package dev.forecheck.platform.resource;

import dev.forecheck.platform.http.Reply;
import dev.forecheck.platform.http.Requests;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The writes of every resource. OpenAPI describes them for each resource apart. */
@Path("/api/{context}/{resource}")
public class WriteRoutes {
    private final Catalog catalog;
    private final Commands commands;

    WriteRoutes(Catalog catalog, Commands commands) {
        this.catalog = catalog;
        this.commands = commands;
    }

    @POST
    @Operation(hidden = true)
    public Uni<Response> create(
            @PathParam("context") String context, @PathParam("resource") String name, @Context RoutingContext http) {
        WriteRequest request = WriteRequest.of(catalog.at(context, name), http);
        return Requests.json(http)
                .chain(body -> request.once(
                        body, () -> commands.insert(request.resource().entityType(), body, request.options())))
                .map(Reply::toResponse);
    }

    @PUT
    @Path("/{key}")
    @Operation(hidden = true)
    public Uni<Response> replace(
            @PathParam("context") String context,
            @PathParam("resource") String name,
            @PathParam("key") String key,
            @Context RoutingContext http) {
        WriteRequest request = WriteRequest.of(catalog.at(context, name), http);
        return Requests.json(http)
                .chain(body -> commands.replace(request.resource().entityType(), key, body, request.options()))
                .map(outcome -> request.reply(outcome).toResponse());
    }

    @PATCH
    @Path("/{key}")
    @Operation(hidden = true)
    public Uni<Response> patch(
            @PathParam("context") String context,
            @PathParam("resource") String name,
            @PathParam("key") String key,
            @Context RoutingContext http) {
        WriteRequest request = WriteRequest.of(catalog.at(context, name), http);
        return Requests.json(http)
                .chain(body -> commands.patch(request.resource().entityType(), key, body, request.options()))
                .map(outcome -> request.reply(outcome).toResponse());
    }

    @DELETE
    @Path("/{key}")
    @Operation(hidden = true)
    public Uni<Response> delete(
            @PathParam("context") String context,
            @PathParam("resource") String name,
            @PathParam("key") String key,
            @Context RoutingContext http) {
        WriteRequest request = WriteRequest.of(catalog.at(context, name), http);
        return commands.delete(request.resource().entityType(), key, request.options())
                .map(done -> request.deleted().toResponse());
    }

    @POST
    @Path("/{key}/{step}")
    @Operation(hidden = true)
    public Uni<Response> step(
            @PathParam("context") String context,
            @PathParam("resource") String name,
            @PathParam("key") String key,
            @PathParam("step") String step,
            @Context RoutingContext http) {
        WriteRequest request = WriteRequest.of(catalog.at(context, name), http);
        return Requests.optionalJson(http)
                .chain(body -> request.once(
                        body, () -> commands.step(request.resource().entityType(), key, step, body, request.options())))
                .map(Reply::toResponse);
    }
}
