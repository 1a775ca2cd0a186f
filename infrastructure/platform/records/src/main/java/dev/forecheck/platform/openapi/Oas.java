package dev.forecheck.platform.openapi;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

/** Short factory methods for the model classes of the OpenAPI Specification (OAS), for use in an {@link ApiSection}. */
public final class Oas {
    public static final String JSON = "application/json";
    public static final String PROBLEM = "application/problem+json";

    private Oas() {}

    public static Schema of(Schema.SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }

    public static Schema text() {
        return of(Schema.SchemaType.STRING);
    }

    /** Returns the schema of a 32-bit integer. */
    public static Schema whole() {
        return of(Schema.SchemaType.INTEGER).format("int32");
    }

    /** Returns the schema of a boolean. */
    public static Schema flag() {
        return of(Schema.SchemaType.BOOLEAN);
    }

    public static Schema object() {
        return of(Schema.SchemaType.OBJECT);
    }

    /** Returns the schema of a string that must be one of these values. */
    public static Schema choice(List<String> values) {
        return text().enumeration(List.copyOf(values));
    }

    public static Schema list(Schema items) {
        return of(Schema.SchemaType.ARRAY).items(items);
    }

    public static Schema ref(String name) {
        return OASFactory.createSchema().ref("#/components/schemas/" + name);
    }

    /** Adds a schema to the document's components under this name, and returns a {@code $ref} to it. */
    public static Schema named(OpenAPI api, String name, Schema schema) {
        api.getComponents().addSchema(name, schema);
        return ref(name);
    }

    public static Schema page(Schema item) {
        return object().addProperty("items", list(item))
                .addRequired("items")
                .addProperty("next", text().description("The cursor of the next page; absent on the last"));
    }

    public static Parameter parameter(Parameter.In in, String name, Schema schema, String description) {
        return OASFactory.createParameter()
                .in(in)
                .name(name)
                .schema(schema)
                .description(description)
                .required(in == Parameter.In.PATH);
    }

    public static Parameter query(String name, Schema schema, String description) {
        return parameter(Parameter.In.QUERY, name, schema, description);
    }

    /** Adds the pagination parameters {@code limit} and {@code cursor} to an operation. */
    public static Operation paged(Operation operation) {
        return operation
                .addParameter(query(
                        "limit",
                        whole().minimum(BigDecimal.ONE)
                                .maximum(BigDecimal.valueOf(1000))
                                .defaultValue(50),
                        "The size of a page"))
                .addParameter(query("cursor", text(), "The previous page's `next`"));
    }

    public static Content content(String mediaType, Schema schema) {
        return OASFactory.createContent()
                .addMediaType(mediaType, OASFactory.createMediaType().schema(schema));
    }

    public static APIResponse response(String description) {
        return OASFactory.createAPIResponse().description(description);
    }

    public static APIResponse problem(String description) {
        return response(description).content(content(PROBLEM, ref("Problem")));
    }

    public static Operation operation(String tag, String id, String summary, String status, APIResponse success) {
        return OASFactory.createOperation()
                .addTag(tag)
                .operationId(id)
                .summary(summary)
                .responses(OASFactory.createAPIResponses().addAPIResponse(status, success));
    }

    /** Returns the document's item for this path, and adds an empty one first if the path is new. */
    public static PathItem path(OpenAPI api, String path) {
        if (!api.getPaths().hasPathItem(path)) {
            api.getPaths().addPathItem(path, OASFactory.createPathItem());
        }
        return api.getPaths().getPathItem(path);
    }

    /** Converts a hyphenated name to upper camel case, so that {@code leave-requests} gives {@code LeaveRequests}. */
    public static String capitalized(String name) {
        return Arrays.stream(name.split("-"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }
}
