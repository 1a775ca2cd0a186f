package dev.forecheck.platform.erasure.internal;

import dev.forecheck.platform.openapi.ApiSection;
import dev.forecheck.platform.openapi.internal.AdminOperations;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/** Describes the erase routes in the OpenAPI document. Its low priority lets the resources be described first. */
@Singleton
@Priority(-2)
class ErasureSection implements ApiSection {
    private final Catalog catalog;

    ErasureSection(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public void describe(OpenAPI api) {
        for (Resource<?, ?> resource : catalog.all()) {
            List<String> names = new PersonalFields(resource).names();
            if (!names.isEmpty()) {
                AdminOperations.onRecord(
                        api,
                        resource,
                        "erase",
                        "Erase the personal values, also in the audit trail",
                        "`fields` and `auditEntries`");
                AdminOperations.advertise(api, resource, "personal", names);
            }
        }
    }
}
