package dev.forecheck.platform.exports;

import dev.forecheck.platform.openapi.ApiSection;
import dev.forecheck.platform.openapi.Oas;
import dev.forecheck.platform.openapi.ResourceSection;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;

/** Adds the export route of each resource to the OpenAPI document. */
@Singleton
class ExportSection implements ApiSection {
    private final Catalog catalog;

    ExportSection(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public void describe(OpenAPI api) {
        for (Resource<?, ?> resource : catalog.all()) {
            String context = resource.context().name();
            Content files = OASFactory.createContent();
            for (ExportFormat format : ExportFormat.values()) {
                files.addMediaType(
                        format.mediaType,
                        OASFactory.createMediaType().schema(Oas.text().format("binary")));
            }
            Operation operation = Oas.operation(
                            context,
                            "export" + Oas.capitalized(context) + Oas.capitalized(resource.name()),
                            "Export " + resource.name(),
                            "200",
                            Oas.response("A file that imports back unchanged").content(files))
                    .addParameter(Oas.query(
                            "format",
                            Oas.choice(ExportFormat.extensions()).defaultValue(ExportFormat.CSV.extension()),
                            "The kind of file"))
                    .addParameter(
                            Oas.query("delimiter", Oas.choice(Separators.DELIMITERS), "Of CSV; a comma unless given"))
                    .addParameter(Oas.query(
                            "decimal", Oas.choice(List.of("point", "comma")), "Of CSV; a point unless given"));
            Oas.path(api, "/api/" + context + "/exports/" + resource.name())
                    .GET(ResourceSection.selecting(resource, operation));
        }
    }
}
