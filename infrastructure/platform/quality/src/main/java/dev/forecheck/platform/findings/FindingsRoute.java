package dev.forecheck.platform.findings;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.findings.internal.FindingsCursor;
import dev.forecheck.platform.findings.internal.FindingsPage;
import dev.forecheck.platform.http.Parameters;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.platform.http.Requests;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Writer;
import dev.forecheck.validation.Keys;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;

/**
 * Serves {@code /api/{context}/findings}, which lists the errors and warnings that the current rules report for records
 * that are already stored. Only the platform needs this class; applications call it over HTTP.
 */
@Path("/api/{context}/findings")
public class FindingsRoute {
    private final Catalog catalog;
    private final Writer writer;

    FindingsRoute(Catalog catalog, Writer writer) {
        this.catalog = catalog;
        this.writer = writer;
    }

    /**
     * Returns one page of the findings in a context's writable resources. The query parameters {@code resource},
     * {@code code} and {@code key} filter the findings, and {@code cursor} and {@code limit} select the page.
     */
    @GET
    @Operation(hidden = true)
    public Uni<Response> list(String context, RoutingContext http) {
        Parameters parameters = Parameters.of(http);
        List<Resource<?, ?>> writable = catalog.in(context).stream()
                .filter(resource -> resource.writeLevel().isPresent())
                .toList();
        Optional<String> resourceName = parameters.among(
                "resource", writable.stream().map(Resource::name).toList());
        List<Resource<?, ?>> selected = writable.stream()
                .filter(resource -> resourceName.isEmpty() || resource.name().equals(resourceName.get()))
                .toList();
        FindingsPage page = new FindingsPage(
                writer,
                Caller.of(http),
                Requests.language(http),
                parameters.one("code"),
                parameters.one("key").map(Keys::fold),
                parameters.limit());
        Optional<FindingsCursor> cursor = FindingsCursor.of(parameters, selected);
        parameters.verify();
        return page.fill(selected, cursor).map(json -> Reply.ok(json).toResponse());
    }
}
