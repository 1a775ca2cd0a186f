package dev.forecheck.platform.openapi;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.http.AllowedMethods;
import dev.forecheck.quarkus.internal.openapi.ProblemSchemas;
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
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/**
 * Completes the OpenAPI document that Quarkus has scanned with the {@link ApiSection}s, the error schema and the bearer
 * token scheme. Only the platform needs this type.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.RUNTIME_STARTUP)
public class ApiDescription implements OASFilter {
    private static final Map<String, String> COMMON_ERRORS = new TreeMap<>(Map.of(
            "401", "No valid token",
            "403", "The caller lacks the role",
            "422", "Invalid content or parameters, with every violation",
            "503", "A database cannot answer, or the service is full; see Retry-After",
            "default", "Any other error"));

    /**
     * Injects the {@link ApiSection} beans for the OpenAPI filter, which is not a bean itself. Nothing else injects
     * them, so Quarkus would otherwise remove them as unused.
     */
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
        ProblemSchemas.addTo(api, "");
        requireNonNull(api.getComponents().getSchemas().get("Problem")).addProperty("requestId", Oas.text());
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
                .forEach(path -> path.getOperations().values().forEach(ApiDescription::addCommonErrors));
        Arc.container().instance(AllowedMethods.class).get().learn(api);
    }

    private static void addCommonErrors(Operation operation) {
        COMMON_ERRORS.forEach((status, description) -> {
            if (!operation.getResponses().hasAPIResponse(status)) {
                operation.getResponses().addAPIResponse(status, Oas.problem(description));
            }
        });
    }
}
