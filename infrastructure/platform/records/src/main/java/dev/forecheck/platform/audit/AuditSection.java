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
                                                "create, update, delete, correct, merge, erase, or the name of a life-cycle step"))
                        .addProperty("resource", Oas.text())
                        .addProperty("key", Oas.text())
                        .addProperty("before", state)
                        .addProperty("after", state)
                        .addProperty("import", Oas.text().description("The id of the import that made the change"))
                        .addProperty("undo", Oas.text().description("The id of the import that the change takes back"))
                        .addProperty(
                                "merge",
                                Oas.object()
                                        .addProperty("from", Oas.text())
                                        .addProperty("into", Oas.text())
                                        .description("The keys of the merge that made the change"))
                        .addProperty(
                                "sql",
                                Oas.flag().description("SQL made the change, and before and after are table rows")));
        Schema page = Oas.named(api, "AuditPage", Oas.page(entry));
        for (BoundedContext context : contexts.all()) {
            Oas.path(api, "/api/" + context.name() + "/audit")
                    .GET(Oas.paged(Oas.operation(
                                            context.name(),
                                            "list" + Oas.capitalized(context.name()) + "Audit",
                                            "List changes, newest first",
                                            "200",
                                            Oas.response("A page").content(Oas.content(Oas.JSON, page)))
                                    .addParameter(Oas.query(
                                            "resource", Oas.text(), "A resource's name, as in its route, or keys"))
                                    .addParameter(Oas.query("key", Oas.text(), "A record's key")))
                            .addParameter(Oas.query("user", Oas.text(), "Who made the change"))
                            .addParameter(Oas.query("action", Oas.text(), "An action, such as delete"))
                            .addParameter(Oas.query("import", Oas.text(), "An import's id"))
                            .addParameter(Oas.query("from", Oas.text().format("date"), "The first day"))
                            .addParameter(Oas.query("to", Oas.text().format("date"), "The last day")));
        }
    }
}
