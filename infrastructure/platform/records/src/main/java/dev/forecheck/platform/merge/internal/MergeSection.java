package dev.forecheck.platform.merge.internal;

import dev.forecheck.platform.merge.Mergeable;
import dev.forecheck.platform.openapi.ApiSection;
import dev.forecheck.platform.openapi.Oas;
import dev.forecheck.platform.openapi.internal.AdminOperations;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Describes the merge routes in the OpenAPI document. Its low priority lets the resources be described first. */
@Singleton
@Priority(-1)
class MergeSection implements ApiSection {
    private final Catalog catalog;

    MergeSection(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public void describe(OpenAPI api) {
        for (Resource<?, ?> resource : catalog.all()) {
            if (resource instanceof Mergeable) {
                Schema body = Oas.object()
                        .addProperty(Merge.INTO, Oas.text().description("The key of the record that stays"))
                        .addRequired(Merge.INTO);
                AdminOperations.validating(AdminOperations.onRecord(
                                api,
                                resource,
                                "merge",
                                "Merge this duplicate into another record",
                                "`record` and `moved`"))
                        .requestBody(OASFactory.createRequestBody()
                                .required(true)
                                .content(Oas.content(Oas.JSON, Oas.named(api, "MergeTarget", body))));
                AdminOperations.advertise(api, resource, "mergeable", true);
            }
        }
    }
}
