package dev.forecheck.platform.feed.internal;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.openapi.ApiSection;
import dev.forecheck.platform.openapi.Oas;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Describes each context's change feed in the OpenAPI document. */
@Singleton
class FeedSection implements ApiSection {
    private final Contexts contexts;

    FeedSection(Contexts contexts) {
        this.contexts = contexts;
    }

    @Override
    public void describe(OpenAPI api) {
        Schema page = Oas.named(
                api,
                "ChangePage",
                Oas.object()
                        .addProperty("items", Oas.list(Oas.ref("AuditEntry")))
                        .addProperty("next", Oas.text().description("The following request's `after`"))
                        .addProperty("warnings", Oas.list(Oas.ref("Violation")))
                        .addRequired("items")
                        .addRequired("next"));
        for (BoundedContext context : contexts.all()) {
            Oas.path(api, "/api/" + context.name() + "/changes")
                    .GET(Oas.operation(
                                    context.name(),
                                    "list" + Oas.capitalized(context.name()) + "Changes",
                                    "Follow the changes, oldest first",
                                    "200",
                                    Oas.response("A page").content(Oas.content(Oas.JSON, page)))
                            .addParameter(Oas.query(
                                    "after",
                                    Oas.text(),
                                    "The previous page's `next`, or `" + FeedRoute.LATEST
                                            + "` to skip all earlier changes"))
                            .addParameter(
                                    Oas.query("resource", Oas.text(), "A resource's name, as in its route, or keys"))
                            .addParameter(Oas.query("limit", between(1, 1000).defaultValue(50), "The size of a page"))
                            .addParameter(Oas.query(
                                    "wait",
                                    between(0, FeedRoute.MAX_WAIT_SECONDS),
                                    "The seconds to wait if there is no change yet"))
                            // This keeps openapi-generator from putting the parameters into a Java class, whose
                            // accessor wait() would not compile.
                            .addExtension("x-group-parameters", false));
        }
    }

    private static Schema between(int min, int max) {
        return Oas.whole().minimum(BigDecimal.valueOf(min)).maximum(BigDecimal.valueOf(max));
    }
}
