package dev.forecheck.platform.imports.internal.http;

import dev.forecheck.platform.imports.internal.report.ChangeSummary;
import dev.forecheck.platform.imports.internal.report.FindingList;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.platform.openapi.ApiSection;
import dev.forecheck.platform.openapi.Oas;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Idempotency;
import dev.forecheck.platform.resource.Resource;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** Adds the import route of each writable resource to the OpenAPI document. */
@Singleton
class ImportSection implements ApiSection {
    private final Catalog catalog;

    ImportSection(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public void describe(OpenAPI api) {
        Schema report = Oas.named(
                api,
                "ImportReport",
                reportSchema(
                        Oas.named(api, "ImportFinding", findingSchema()),
                        Oas.named(api, "ImportChange", changeSchema()),
                        Oas.named(api, "ImportPart", partSchema())));
        for (Resource<?, ?> resource : catalog.all()) {
            if (resource.writeLevel().isPresent()) {
                Oas.path(api, "/api/" + resource.context().name() + "/imports/" + resource.name())
                        .POST(operation(resource, report));
            }
        }
    }

    private static Operation operation(Resource<?, ?> resource, Schema report) {
        String context = resource.context().name();
        Content responses = Oas.content(Oas.JSON, report)
                .addMediaType(
                        "text/event-stream",
                        OASFactory.createMediaType()
                                .schema(Oas.text().description("`progress` events, then one `report` event")))
                .addMediaType(
                        "text/csv",
                        OASFactory.createMediaType()
                                .schema(Oas.text().description("On a dry run: the rejected rows with their errors")));
        Schema parts =
                Oas.object().addProperty(UploadedFiles.FILE, binarySchema()).addRequired(UploadedFiles.FILE);
        resource.linesField().ifPresent(any -> parts.addProperty(UploadedFiles.LINES, binarySchema()));
        Operation operation = Oas.operation(
                        context,
                        "import" + Oas.capitalized(context) + Oas.capitalized(resource.name()),
                        "Import " + resource.name() + " from CSV, TSV, xlsx, xls, ods, JSON or JSON Lines",
                        "200",
                        Oas.response("The report").content(responses))
                .requestBody(OASFactory.createRequestBody()
                        .required(true)
                        // The multipart media type must come first, or the Java client that openapi-generator produces
                        // does not compile.
                        .content(Oas.content("multipart/form-data", parts)
                                .addMediaType(
                                        "application/octet-stream",
                                        OASFactory.createMediaType().schema(binarySchema()))))
                .addParameter(Oas.query(
                        "map", Oas.list(Oas.text()), "`Their Column:field`; without a field, the column is ignored"))
                .addParameter(Oas.query(
                        "mode",
                        Oas.choice(List.of("insert", "upsert")).defaultValue("insert"),
                        "An upsert changes only the columns present"))
                .addParameter(Oas.query(
                        "onError",
                        Oas.choice(List.of("reject", "skip")).defaultValue("reject"),
                        "Store nothing, or the valid records"))
                .addParameter(Oas.query("dryRun", Oas.flag(), "Report, but store nothing"))
                .addParameter(Oas.query("history", Oas.flag(), "The records are records of the past, or corrections"))
                .addParameter(Oas.query("strict", Oas.flag(), "Warnings count as errors"))
                .addParameter(Oas.query("encoding", Oas.text(), "A charset name, instead of the detected one"))
                .addParameter(Oas.query("delimiter", Oas.text(), "One character, or comma, semicolon, tab or pipe"))
                .addParameter(
                        Oas.query("decimal", Oas.choice(List.of(".", ",", "point", "comma")), "The decimal separator"))
                .addParameter(Oas.query(
                        "dateOrder", Oas.choice(List.of("dmy", "mdy", "ymd")), "The order of day, month and year"))
                .addParameter(Oas.query("sheet", Oas.text(), "A sheet's name, or its position from 1"))
                .addParameter(Oas.parameter(
                        Parameter.In.HEADER,
                        Idempotency.HEADER,
                        Oas.text(),
                        "Makes a repeated request return the first one's report"));
        addValueOptions(operation);
        operation
                .getResponses()
                .addAPIResponse("400", Oas.problem("There is no file"))
                .addAPIResponse("413", Oas.problem("More than 200 MB or 1,000,000 rows"))
                .addAPIResponse(
                        "422",
                        Oas.response(
                                        "Nothing was stored. Unless an option is wrong, the problem has the report's members")
                                .content(Oas.content(Oas.PROBLEM, report)));
        return operation;
    }

    private static void addValueOptions(Operation operation) {
        operation
                .addParameter(Oas.query(
                        "header", Oas.choice(List.of("none")), "There is no header row; columns are named A, B, C"))
                .addParameter(repeatableParameter("cell", "`C14:DE` or `lines!C14:DE`: what stands in a cell instead"))
                .addParameter(repeatableParameter("empty", "A text that is no value"))
                .addParameter(
                        repeatableParameter("set", "`name:{First} {Last}`: makes a field of columns and literal text"))
                .addParameter(
                        repeatableParameter("default", "`hireDate:2000-01-01`: for an empty cell or a missing column"))
                .addParameter(repeatableParameter("replace", "`status:On Hold=CONFIRMED`: replaces a whole value"))
                .addParameter(Oas.query(
                        "nameOrder",
                        Oas.choice(List.of("given-first", "family-first")),
                        "How `fullName` is split, instead of by its script"))
                .addParameter(repeatableParameter("percent", "A field whose bare numbers are per cent"))
                .addParameter(Oas.query(
                        "round",
                        Oas.flag(),
                        "Round half-up to each field's decimals. A field's name in place of `true` rounds it alone"))
                .addParameter(repeatableParameter(
                        "match", "`customer:name` or `customer:email`: how the column names its reference"))
                .addParameter(Oas.query("distinct", Oas.flag(), "Rows with one key are one record"));
    }

    private static Parameter repeatableParameter(String name, String description) {
        return Oas.query(name, Oas.list(Oas.text()), description);
    }

    private static Schema rowsSchema() {
        return Oas.list(Oas.object().addProperty("row", Oas.whole()).addProperty("cells", Oas.list(Oas.text())));
    }

    private static Schema reportSchema(Schema finding, Schema change, Schema part) {
        Schema report = Oas.object();
        Stream.of("records", "created", "updated", "unchanged", "rejected", "errorCount", "warningCount")
                .forEach(count -> report.addProperty(count, Oas.whole()));
        return report.addProperty("id", Oas.text().description("Only if the import has stored something"))
                .addProperty("errors", Oas.list(finding).maxItems(FindingList.MAX_LISTED))
                .addProperty("warnings", Oas.list(finding).maxItems(FindingList.MAX_LISTED))
                .addProperty("changes", Oas.list(change).description("What an upsert does to stored records"))
                .addProperty("ignoredColumns", Oas.list(Oas.text()))
                .addProperty("detected", Oas.object().additionalPropertiesSchema(Oas.text()))
                .addProperty(
                        "parts",
                        Oas.object().addProperty(UploadedFiles.FILE, part).addProperty(UploadedFiles.LINES, part));
    }

    private static Schema findingSchema() {
        return Oas.object()
                .addProperty("part", Oas.choice(List.of(UploadedFiles.FILE, UploadedFiles.LINES)))
                .addProperty("row", Oas.whole().description("The row that a spreadsheet shows"))
                .addProperty("column", Oas.text())
                .addProperty("field", Oas.text())
                .addProperty("pointer", Oas.text().description("The field's place in the record as JSON"))
                .addProperty("parameter", Oas.text().description("The option that settles it"))
                .addProperty("value", Oas.text().description("The text that the file has there"))
                .addProperty("code", Oas.text())
                .addProperty("detail", Oas.text())
                .addProperty("params", Oas.object().additionalPropertiesSchema(OASFactory.createSchema()))
                .addProperty("suggestions", Oas.list(Oas.text()))
                .addRequired("code")
                .addRequired("detail");
    }

    private static Schema changeSchema() {
        Schema example = Oas.object()
                .addProperty("key", Oas.text())
                .addProperty("before", OASFactory.createSchema())
                .addProperty("after", OASFactory.createSchema());
        return Oas.object()
                .addProperty("field", Oas.text())
                .addProperty("changed", Oas.whole().description("The records in which the field changes"))
                .addProperty("cleared", Oas.whole().description("Those among them in which it loses its value"))
                .addProperty("removed", Oas.whole().description("For lines: the stored lines that are deleted"))
                .addProperty("examples", Oas.list(example).maxItems(ChangeSummary.MAX_EXAMPLES));
    }

    private static Schema partSchema() {
        return Oas.object()
                .addProperty("rows", Oas.whole())
                .addProperty("headerRow", Oas.whole())
                .addProperty("detected", Oas.object().additionalPropertiesSchema(Oas.text()))
                .addProperty(
                        "columns",
                        Oas.list(
                                Oas.object()
                                        .addProperty("name", Oas.text())
                                        .addProperty("field", Oas.text().addType(Schema.SchemaType.NULL))
                                        .addProperty("letter", Oas.text())
                                        .addProperty(
                                                "proposed",
                                                Oas.text()
                                                        .description(
                                                                "A field that the header suggests, with `:name` or `:email` for a match"))))
                .addProperty("preview", rowsSchema())
                .addProperty("flagged", rowsSchema().description("Later rows that have a finding"));
    }

    private static Schema binarySchema() {
        return Oas.text().format("binary");
    }
}
