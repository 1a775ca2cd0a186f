package dev.forecheck.quarkus.deployment.openapi;

import dev.forecheck.quarkus.deployment.ApplicationClasses;
import dev.forecheck.quarkus.internal.openapi.ProblemSchemas;
import dev.forecheck.validation.internal.engine.ValidationSettings;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Models;
import jakarta.validation.ValidatorFactory;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;

/**
 * Adds to each validated endpoint's OpenAPI operation what the scanner cannot know. Anything that the application has
 * described itself is kept.
 */
record ValidatedOperations(ApplicationClasses classes) implements OASFilter {
    private static final Set<String> READ_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    @Override
    public void filterOpenAPI(OpenAPI api) {
        List<ValidatedRoute> routes = api.getPaths() == null
                ? List.of()
                : ValidatedRoute.of(classes).stream()
                        .filter(route -> route.findOperation(api).isPresent())
                        .toList();
        if (routes.isEmpty()) {
            return;
        }
        Map<String, Schema> taken =
                api.getComponents() == null ? null : api.getComponents().getSchemas();
        String prefix = taken != null && ProblemSchemas.NAMES.stream().anyMatch(taken::containsKey) ? "Forecheck" : "";
        ProblemSchemas.addTo(api, prefix);
        try (ValidatorFactory factory = ApplicationClasses.validatorFactory()) {
            Models models = ApplicationClasses.models(factory, List.of());
            RuleKeywords rules = new RuleKeywords(api, models, classes);
            for (ValidatedRoute route : routes) {
                Operation operation = route.findOperation(api).orElseThrow();
                addResponsesAndParameters(operation, route, prefix);
                ApplicationClasses.ifReadable(() -> {
                    Model parameters = models.ofMethod(route.method());
                    if (route.method().patchIndex() >= 0) {
                        rules.addToPatch(
                                operation,
                                parameters.properties().get(route.method().patchIndex()));
                    }
                    rules.addTo(operation, parameters);
                });
            }
        }
    }

    private static void addResponsesAndParameters(Operation operation, ValidatedRoute route, String prefix) {
        // In compatible mode invalid input gets Quarkus' own 400, which the scanner already describes.
        if (!ValidationSettings.isCompatible()) {
            addResponse(
                    operation,
                    "422",
                    "Invalid content or parameters, with every violation",
                    "application/problem+json",
                    prefix + "Problem");
        }
        if (READ_METHODS.contains(route.method().httpMethod().orElseThrow())) {
            return;
        }
        addResponse(operation, "200", "A dry run passed", "application/json", prefix + "DryRunResult");
        addQueryParameter(
                operation,
                "dryRun",
                Schema.SchemaType.BOOLEAN,
                "Check and store nothing; a pass answers 200 with a " + prefix + "DryRunResult");
        addQueryParameter(
                operation,
                "only",
                Schema.SchemaType.STRING,
                "With dryRun: report on these JSON Pointers alone, like /email,/code");
    }

    private static void addResponse(
            Operation operation, String status, String description, String mediaType, String schema) {
        if (operation.getResponses() == null) {
            operation.setResponses(OASFactory.createAPIResponses());
        }
        APIResponses responses = operation.getResponses();
        if (!responses.hasAPIResponse(status)) {
            responses.addAPIResponse(
                    status,
                    OASFactory.createAPIResponse()
                            .description(description)
                            .content(OASFactory.createContent()
                                    .addMediaType(
                                            mediaType,
                                            OASFactory.createMediaType().schema(ProblemSchemas.ref(schema)))));
        }
    }

    private static void addQueryParameter(
            Operation operation, String name, Schema.SchemaType type, String description) {
        if (RuleKeywords.parameter(operation, name).isEmpty()) {
            operation.addParameter(OASFactory.createParameter()
                    .in(Parameter.In.QUERY)
                    .name(name)
                    .description(description)
                    .schema(ProblemSchemas.of(type)));
        }
    }
}
