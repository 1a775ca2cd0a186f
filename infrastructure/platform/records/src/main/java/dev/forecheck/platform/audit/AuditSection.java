package dev.forecheck.platform.audit;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.openapi.ApiSection;
import dev.forecheck.platform.openapi.Oas;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Describes each context's audit route in the OpenAPI document. */
@Singleton
class AuditSection implements ApiSection {
    private final Contexts contexts;

    AuditSection(Contexts contexts) {
        this.contexts = contexts;
    }

    @Override
    public void describe(OpenAPI api) {
        Schema state =
                Oas.object().addType(Schema.SchemaType.NULL).additionalPropertiesSchema(OASFactory.createSchema());
        Schema entry = Oas.named(
                api,
                "AuditEntry",
                Oas.object()
                        .addProperty("at", Oas.text().format("date-time"))
                        .addProperty("user", Oas.text())
                        .addProperty("issuer", Oas.text().description("Of the token, if the user had one"))
                        .addProperty("subject", Oas.text())
                        .addProperty(
                                "action",
                                Oas.text()
                                        .description(
                                                "create, update, delete, correct, or the name of a life-cycle step"))
                        .addProperty("resource", Oas.text())
                        .addProperty("key", Oas.text())
                        .addProperty("before", state)
                        .addProperty("after", state));
        Schema page = Oas.named(api, "AuditPage", Oas.page(entry));
        for (BoundedContext context : contexts.all()) {
            Oas.path(api, "/api/" + context.name() + "/audit")
                    .GET(Oas.paged(Oas.operation(
                                    context.name(),
                                    "list" + Oas.capitalized(context.name()) + "Audit",
                                    "List changes, newest first",
                                    "200",
                                    Oas.response("A page").content(Oas.content(Oas.JSON, page)))
                            .addParameter(
                                    Oas.query("resource", Oas.text(), "A resource's name, as in its route, or keys"))
                            .addParameter(Oas.query("key", Oas.text(), "A record's key"))));
        }
    }
}
