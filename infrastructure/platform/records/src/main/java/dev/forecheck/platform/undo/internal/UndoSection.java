package dev.forecheck.platform.undo.internal;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.openapi.ApiSection;
import dev.forecheck.platform.openapi.Oas;
import dev.forecheck.platform.openapi.internal.AdminOperations;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** Describes each context's list of past imports, and their undo, in the OpenAPI document. */
@Singleton
class UndoSection implements ApiSection {
    private final Contexts contexts;

    UndoSection(Contexts contexts) {
        this.contexts = contexts;
    }

    @Override
    public void describe(OpenAPI api) {
        Schema past = Oas.object()
                .addProperty("id", Oas.text())
                .addProperty("at", Oas.text().format("date-time"))
                .addProperty("user", Oas.text())
                .addProperty("resource", Oas.text())
                .addProperty("file", optionalText().description("The file's name in a multipart upload"))
                .addProperty("created", Oas.whole())
                .addProperty("updated", Oas.whole())
                .addProperty("undoneAt", optionalText().format("date-time"))
                .addProperty("undoneBy", optionalText());
        Schema page = Oas.named(api, "PastImportPage", Oas.page(Oas.named(api, "PastImport", past)));
        Schema result = Oas.named(
                api,
                "UndoResult",
                Oas.object()
                        .addProperty("valid", Oas.flag().description("Only in a dry run"))
                        .addProperty("deleted", Oas.whole())
                        .addProperty("restored", Oas.whole())
                        .addProperty("warnings", Oas.list(Oas.ref("Violation"))));
        for (BoundedContext context : contexts.all()) {
            String route = "/api/" + context.name() + "/imports";
            String name = Oas.capitalized(context.name());
            Oas.path(api, route)
                    .GET(Oas.paged(Oas.operation(
                            context.name(),
                            "list" + name + "Imports",
                            "List past imports, newest first",
                            "200",
                            Oas.response("A page").content(Oas.content(Oas.JSON, page)))));
            Oas.path(api, route + "/{id}/undo")
                    .POST(AdminOperations.validating(AdminOperations.of(
                            context.name(),
                            "undo" + name + "Import",
                            "Delete what an import has created, and restore what it has updated",
                            Oas.parameter(Parameter.In.PATH, "id", Oas.text(), "The import's id"),
                            result,
                            "`deleted` and `restored`")));
        }
    }

    private static Schema optionalText() {
        return Oas.text().addType(Schema.SchemaType.NULL);
    }
}
