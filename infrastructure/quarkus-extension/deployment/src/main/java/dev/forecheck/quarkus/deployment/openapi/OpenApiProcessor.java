package dev.forecheck.quarkus.deployment.openapi;

import dev.forecheck.quarkus.deployment.ApplicationClasses;
import io.quarkus.deployment.Capabilities;
import io.quarkus.deployment.Capability;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.builditem.CombinedIndexBuildItem;
import io.quarkus.smallrye.openapi.deployment.spi.AddToOpenAPIDefinitionBuildItem;

class OpenApiProcessor {
    @BuildStep
    void describe(
            Capabilities capabilities,
            CombinedIndexBuildItem index,
            BuildProducer<AddToOpenAPIDefinitionBuildItem> filters) {
        if (capabilities.isPresent(Capability.SMALLRYE_OPENAPI)) {
            // Null stands for every document of the application.
            filters.produce(new AddToOpenAPIDefinitionBuildItem(
                    new ValidatedOperations(new ApplicationClasses(index.getIndex())), null));
        }
    }
}
