package dev.forecheck.quarkus.internal.openapi;

import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Builds the OpenAPI schemas of the responses that validation produces. */
public final class ProblemSchemas {
    public static final List<String> NAMES = List.of("Violation", "Problem", "DryRunResult");

    private ProblemSchemas() {}

    /**
     * Adds the schemas of a violation, a problem and a dry run's result to the document's components, with the prefix
     * before each name.
     */
    public static void addTo(OpenAPI api, String prefix) {
        if (api.getComponents() == null) {
            api.setComponents(OASFactory.createComponents());
        }
        Schema violations = of(Schema.SchemaType.ARRAY).items(ref(prefix + "Violation"));
        Schema violation = of(Schema.SchemaType.OBJECT)
                .addProperty("pointer", text().description("A JSON Pointer into the body"))
                .addProperty("parameter", text().description("In place of pointer, for a parameter"))
                .addProperty("code", text().description("Stable, and the same in every language"))
                .addProperty("detail", text().description("In the language of Accept-Language"))
                .addProperty(
                        "params", of(Schema.SchemaType.OBJECT).additionalPropertiesSchema(OASFactory.createSchema()))
                .addProperty("suggestions", of(Schema.SchemaType.ARRAY).items(text()))
                .required(List.of("code", "detail"));
        Schema problem = of(Schema.SchemaType.OBJECT)
                .description("RFC 9457")
                .addProperty("type", text())
                .addProperty("title", text())
                .addProperty("status", of(Schema.SchemaType.INTEGER).format("int32"))
                .addProperty("detail", text())
                .addProperty("errors", violations)
                .addProperty("warnings", violations)
                .required(List.of("type", "title", "status"));
        Schema dryRun = of(Schema.SchemaType.OBJECT)
                .addProperty("valid", of(Schema.SchemaType.BOOLEAN))
                .addProperty("warnings", violations)
                .required(List.of("valid"));
        api.getComponents()
                .addSchema(prefix + "Violation", violation)
                .addSchema(prefix + "Problem", problem)
                .addSchema(prefix + "DryRunResult", dryRun);
    }

    public static Schema ref(String name) {
        return OASFactory.createSchema().ref("#/components/schemas/" + name);
    }

    public static Schema of(Schema.SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }

    private static Schema text() {
        return of(Schema.SchemaType.STRING);
    }
}
