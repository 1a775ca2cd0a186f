package dev.forecheck.platform.findings.internal;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.openapi.ApiSection;
import dev.forecheck.platform.openapi.Oas;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Adds the findings route of each bounded context to the OpenAPI document. */
@Singleton
class FindingsSection implements ApiSection {
    private final Contexts contexts;

    FindingsSection(Contexts contexts) {
        this.contexts = contexts;
    }

    @Override
    public void describe(OpenAPI api) {
        Schema finding = Oas.object()
                .addProperty("severity", Oas.choice(List.of("error", "warning")))
                .addProperty("params", Oas.object().additionalPropertiesSchema(OASFactory.createSchema()))
                .addProperty("suggestions", Oas.list(Oas.text()));
        Stream.of("resource", "key", "pointer", "code", "detail")
                .forEach(name -> finding.addProperty(name, Oas.text()));
        Schema page = Oas.named(api, "FindingPage", Oas.page(Oas.named(api, "Finding", finding)));
        for (BoundedContext context : contexts.all()) {
            Oas.path(api, "/api/" + context.name() + "/findings")
                    .GET(Oas.paged(Oas.operation(
                                    context.name(),
                                    "list" + Oas.capitalized(context.name()) + "Findings",
                                    "What today's rules say about the stored records",
                                    "200",
                                    Oas.response("A page, which may be short or empty and still have a next")
                                            .content(Oas.content(Oas.JSON, page)))
                            .addParameter(Oas.query("resource", Oas.text(), "A resource's name, as in its route"))
                            .addParameter(Oas.query("code", Oas.text(), "An error code, or that of a stored rule"))
                            .addParameter(Oas.query("key", Oas.text(), "A record's key"))));
        }
    }
}
