package dev.forecheck.quarkus.deployment.openapi;

import dev.forecheck.quarkus.deployment.ApplicationClasses;
import io.quarkus.deployment.Capabilities;
import io.quarkus.deployment.Capability;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.builditem.CombinedIndexBuildItem;
import io.quarkus.smallrye.openapi.deployment.spi.AddToOpenAPIDefinitionBuildItem;

/** Registers the filter that describes validated endpoints, if the application has SmallRye OpenAPI. */
class OpenApiProcessor {
    @BuildStep
    void describe(
            Capabilities capabilities,
            CombinedIndexBuildItem index,
            BuildProducer<AddToOpenAPIDefinitionBuildItem> filters) {
        if (capabilities.isPresent(Capability.SMALLRYE_OPENAPI)) {
            // The null document name applies the filter to every OpenAPI document of the application.
            filters.produce(new AddToOpenAPIDefinitionBuildItem(
                    new ValidatedOperations(new ApplicationClasses(index.getIndex())), null));
        }
    }
}
