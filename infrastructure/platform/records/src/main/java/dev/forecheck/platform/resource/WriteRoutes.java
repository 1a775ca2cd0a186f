package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The writes of every resource. OpenAPI describes them for each resource apart. */
@Path("/api/{context}/{resource}")
public class WriteRoutes {
    private final Catalog catalog;
    private final Commands commands;
    private final Writer writer;
    private final LongRecords longRecords;

    WriteRoutes(Catalog catalog, Commands commands, Writer writer, LongRecords longRecords) {
        this.longRecords = longRecords;
        this.writer = writer;
        this.catalog = catalog;
        this.commands = commands.forRoutes();
    }

    @POST
    @Operation(hidden = true)
    public Uni<Response> create(String context, String resource, RoutingContext http) {
        WriteRequest write = WriteRequest.of(catalog.at(context, resource), http);
        SharedInserts<?> shared = writer.insertsOf(write.resource());
        return write.withBody(
                true,
                body -> write.isKeyed() && shared.admits(write.options().write())
                        ? write.once(body, shared)
                        : write.once(body, () -> commands.insert(write.type(), body, write.options())));
    }

    @PUT
    @Path("/{key}")
    @Operation(hidden = true)
    public Uni<Response> replace(String context, String resource, String key, RoutingContext http) {
        WriteRequest write = WriteRequest.of(catalog.at(context, resource), http);
        return change(write, true, body -> write.answer(commands.replace(write.type(), key, body, write.options())));
    }

    @PATCH
    @Path("/{key}")
    @Operation(hidden = true)
    public Uni<Response> patch(String context, String resource, String key, RoutingContext http) {
        WriteRequest write = WriteRequest.of(catalog.at(context, resource), http);
        return change(
                write, true, body -> write.once(body, () -> commands.patch(write.type(), key, body, write.options())));
    }

    @DELETE
    @Path("/{key}")
    @Operation(hidden = true)
    public Uni<Response> delete(String context, String resource, String key, RoutingContext http) {
        WriteRequest write = WriteRequest.of(catalog.at(context, resource), http);
        return longRecords.inTurn(
                write.resource(),
                () -> commands.deleteWithWarnings(write.type(), key, write.options())
                        .map(write::deleted));
    }

    @POST
    @Path("/{key}/{step}")
    @Operation(hidden = true)
    public Uni<Response> step(String context, String resource, String key, String step, RoutingContext http) {
        WriteRequest write = WriteRequest.of(catalog.at(context, resource), http);
        return change(
                write,
                false,
                body -> write.once(body, () -> commands.step(write.type(), key, step, body, write.options())));
    }

    private Uni<Response> change(WriteRequest write, boolean needsBody, Function<JsonNode, Uni<Response>> work) {
        return write.withBody(needsBody, body -> longRecords.inTurn(write.resource(), () -> work.apply(body)));
    }
}
