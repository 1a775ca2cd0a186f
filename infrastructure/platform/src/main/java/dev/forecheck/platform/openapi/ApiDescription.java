package dev.forecheck.platform.openapi;

import io.quarkus.arc.All;
import io.quarkus.arc.Arc;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Completes the scanned document with the {@link ApiSection}s, the error schema and the bearer token. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.RUNTIME_STARTUP)
public class ApiDescription implements OASFilter {
    private static final Map<String, String> REFUSALS = new TreeMap<>(Map.of(
            "401", "No valid token",
            "403", "The caller lacks the role",
            "422", "Invalid content or parameters, with every violation",
            "503", "A database cannot answer; see Retry-After",
            "default", "Any other error"));

    /** Holds the sections, which nothing else injects. */
    @Singleton
    @io.quarkus.arc.Unremovable
    static class Sections {
        final List<ApiSection> all;

        Sections(@All List<ApiSection> all) {
            this.all = all;
        }
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        if (api.getComponents() == null) {
            api.setComponents(OASFactory.createComponents());
        }
        addErrorSchemas(api);
        Arc.container().instance(Sections.class).get().all.forEach(section -> section.describe(api));
        api.getComponents()
                .setSecuritySchemes(Map.of(
                        "bearer",
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")));
        api.setSecurity(List.of(OASFactory.createSecurityRequirement().addScheme("bearer")));
        api.getPaths().setPathItems(new TreeMap<>(api.getPaths().getPathItems()));
        api.getPaths()
                .getPathItems()
                .values()
                .forEach(path -> path.getOperations().values().forEach(ApiDescription::addRefusals));
    }

    private static void addRefusals(Operation operation) {
        REFUSALS.forEach((status, description) -> {
            if (!operation.getResponses().hasAPIResponse(status)) {
                operation.getResponses().addAPIResponse(status, Oas.problem(description));
            }
        });
    }

    private static void addErrorSchemas(OpenAPI api) {
        Schema violation = Oas.named(
                api,
                "Violation",
                Oas.object()
                        .addProperty("pointer", Oas.text().description("A JSON Pointer into the body"))
                        .addProperty("parameter", Oas.text().description("In place of pointer, for a parameter"))
                        .addProperty("code", Oas.text().description("Stable, and the same in every language"))
                        .addProperty("detail", Oas.text().description("In the language of Accept-Language"))
                        .addProperty("params", Oas.object().additionalPropertiesSchema(OASFactory.createSchema()))
                        .addProperty("suggestions", Oas.list(Oas.text()))
                        .required(List.of("code", "detail")));
        Oas.named(
                api,
                "Problem",
                Oas.object()
                        .description("RFC 9457")
                        .addProperty("type", Oas.text())
                        .addProperty("title", Oas.text())
                        .addProperty("status", Oas.whole())
                        .addProperty("detail", Oas.text())
                        .addProperty("errors", Oas.list(violation))
                        .addProperty("warnings", Oas.list(violation))
                        .addProperty("requestId", Oas.text())
                        .required(List.of("type", "title", "status")));
        Oas.named(
                api,
                "DryRunResult",
                Oas.object()
                        .addProperty("valid", Oas.flag())
                        .addProperty("warnings", Oas.list(violation))
                        .required(List.of("valid")));
    }
}
