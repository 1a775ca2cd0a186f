package dev.forecheck.platform.exports;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.access.Level;
import dev.forecheck.platform.http.Parameters;
import dev.forecheck.platform.http.Refusals;
import dev.forecheck.platform.listing.Queries;
import dev.forecheck.platform.listing.Selection;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Serves {@code /api/{context}/exports/{resource}}, which streams the records that a list query selects as a file. */
@Singleton
class ExportRoute {
    private final Catalog catalog;
    private final Queries queries;

    ExportRoute(Catalog catalog, Queries queries) {
        this.catalog = catalog;
        this.queries = queries;
    }

    void register(@Observes Router router) {
        router.route("/api/:context/exports/:resource")
                .method(HttpMethod.GET)
                .method(HttpMethod.HEAD)
                .handler(http -> Uni.createFrom()
                        .deferred(() -> export(http))
                        .subscribe()
                        .with(done -> {}, failure -> fail(http, failure)));
    }

    private Uni<Void> export(RoutingContext http) {
        Resource<?, ?> resource = catalog.at(http.pathParam("context"), http.pathParam("resource"));
        Caller.of(http).require(resource.context().name(), Level.VIEW);
        Parameters parameters = Parameters.of(http);
        ExportFormat format = ExportFormat.of(parameters);
        Separators separators = Separators.of(parameters);
        Selection selection = Selection.of(resource, parameters);
        parameters.verify();
        Export<?> export = new Export<>(queries, resource, selection, format, separators);
        if (http.request().method().equals(HttpMethod.HEAD)) {
            return Uni.createFrom()
                    .completionStage(export.addHeaders(http.response()).end().toCompletionStage());
        }
        return new Download(http, export).send();
    }

    /**
     * Reports a failed export to the client. Once the response headers have been sent, resetting the connection is the
     * only way to signal that the file is incomplete.
     */
    private static void fail(RoutingContext http, Throwable failure) {
        if (http.response().headWritten()) {
            Log.warn("An export was broken off", failure);
            http.response().reset();
        } else {
            Refusals.send(http, failure);
        }
    }
}
