package dev.forecheck.platform.listing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.forecheck.platform.capacity.Heap;
import dev.forecheck.platform.http.ETags;
import dev.forecheck.platform.http.Parameters;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.StoredRecord;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;

/**
 * Serves the GET routes of all resources. The methods are hidden from OpenAPI, because the document describes these
 * routes separately for each resource. Only the platform needs this type.
 */
@Path("/api/{context}/{resource}")
public class ReadRoutes {
    private final Catalog catalog;
    private final Queries queries;

    ReadRoutes(Catalog catalog, Queries queries) {
        this.catalog = catalog;
        this.queries = queries;
    }

    @GET
    @Operation(hidden = true)
    public Uni<Response> list(String context, String resource, RoutingContext http) {
        return list(catalog.at(context, resource), Parameters.of(http));
    }

    @GET
    @Path("/{key}")
    @Operation(hidden = true)
    public Uni<Response> get(String context, String resource, String key, RoutingContext http) {
        String cached = ETags.given(http, HttpHeaders.IF_NONE_MATCH);
        return json(catalog.at(context, resource), key).map(json -> {
            String etag = ETags.of(json);
            boolean current = cached != null && ETags.matches(cached, etag);
            return new Reply(current ? 304 : 200, current ? "" : json, null, etag).toResponse();
        });
    }

    private <E extends StoredRecord> Uni<String> json(Resource<E, ?> resource, String key) {
        return queries.get(resource.entityType(), key).map(resource::json);
    }

    private <E extends StoredRecord> Uni<Response> list(Resource<E, ?> resource, Parameters parameters) {
        Selection selection = Selection.of(resource, parameters);
        Cursor cursor = Cursor.of(parameters, selection).orElse(null);
        int limit = parameters.limit();
        parameters.verify();
        return queries.list(
                resource.entityType(),
                selection,
                cursor,
                limit,
                Heap.PATIENCE,
                page -> Workers.call(() -> pageResponse(resource, page, selection)));
    }

    private static <E extends StoredRecord> Response pageResponse(
            Resource<E, ?> resource, Queries.Page<E> page, Selection selection) {
        ObjectNode body = JsonNodeFactory.instance.objectNode();
        ArrayNode items = body.putArray("items");
        page.items().forEach(record -> items.addRawValue(new RawValue(resource.json(record))));
        Optional.ofNullable(page.next()).ifPresent(next -> body.put("next", next.encode(selection)));
        return Reply.ok(body).toResponse();
    }
}
