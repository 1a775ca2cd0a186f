package dev.forecheck.platform.imports.internal.options;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.http.Parameters;
import dev.forecheck.platform.http.Requests;
import dev.forecheck.platform.imports.TextOptions;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.tabular.DateOrder;
import dev.forecheck.tabular.ReadOptions;
import dev.forecheck.validation.Violation;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds the options of an import, as parsed from the request's query parameters and headers.
 *
 * @param write the caller, and the {@code history} and {@code strict} options
 * @param upsert whether a record whose key is already stored updates the stored record
 * @param skipInvalid whether the valid records are stored even if others are rejected
 * @param readOptions the options that control how the files are parsed
 * @param valueOptions the options that transform the parsed values before they are validated
 */
public record ImportRequest(
        Resource<?, ?> resource,
        Write write,
        boolean upsert,
        boolean skipInvalid,
        boolean dryRun,
        ReadOptions readOptions,
        ValueOptions valueOptions,
        ResponseType responseType,
        Locale language) {

    private static final List<String> DATE_ORDERS = List.of("dmy", "mdy", "ymd");

    /**
     * Lists the responses that the {@code Accept} header can select: a JSON report, server-sent events, or the rejected
     * rows as CSV.
     */
    public enum ResponseType {
        REPORT,
        EVENTS,
        REJECTED_ROWS
    }

    /**
     * Parses the options of an import request, and throws a 422 problem if any is invalid. Authorization is checked
     * first, so a caller without the required role is refused whatever the options are.
     */
    public static ImportRequest of(Resource<?, ?> resource, Catalog catalog, RoutingContext http) {
        Parameters parameters = Parameters.of(http);
        Write write = Write.of(Caller.of(http), parameters);
        resource.authorize(write);
        boolean upsert = parameters.among("mode", List.of("insert", "upsert")).equals(Optional.of("upsert"));
        boolean skipInvalid =
                parameters.among("onError", List.of("reject", "skip")).equals(Optional.of("skip"));
        FieldOptions fields = new FieldOptions(parameters, resource);
        ImportRequest request = new ImportRequest(
                resource,
                write,
                upsert,
                skipInvalid,
                parameters.flag("dryRun"),
                new ReadOptions(
                        fields.map(),
                        encoding(parameters),
                        TextOptions.delimiter(parameters).orElse(null),
                        TextOptions.decimal(parameters).orElse(null),
                        parameters
                                .among("dateOrder", DATE_ORDERS)
                                .filter(DATE_ORDERS::contains)
                                .map(name -> DateOrder.valueOf(name.toUpperCase(Locale.ROOT)))
                                .orElse(null),
                        parameters.one("sheet").orElse(null)),
                fields.toValueOptions(catalog, write.caller()),
                responseType(http),
                Requests.language(http));
        if (request.responseType == ResponseType.REJECTED_ROWS && !request.dryRun) {
            parameters.refuse("Accept", Violation.error("required").variant("dryRun"));
        }
        parameters.verify();
        return request;
    }

    /**
     * Returns the field that the {@code map} option names for a header, which is empty text if the column is to be
     * ignored, or nothing if the option does not mention the header.
     */
    public Optional<String> mappedField(String header) {
        String simplified = ImportColumns.simplified(header);
        return Optional.ofNullable(readOptions.map().get(header))
                .or(() -> readOptions.map().entrySet().stream()
                        .filter(entry -> !simplified.isEmpty()
                                && ImportColumns.simplified(entry.getKey()).equals(simplified))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    private static ResponseType responseType(RoutingContext http) {
        String accept = Objects.requireNonNullElse(http.request().getHeader(HttpHeaders.ACCEPT), "")
                .toLowerCase(Locale.ROOT);
        if (accept.contains("text/event-stream")) {
            return ResponseType.EVENTS;
        }
        return accept.contains("text/csv") && !accept.contains("json")
                ? ResponseType.REJECTED_ROWS
                : ResponseType.REPORT;
    }

    private static @Nullable Charset encoding(Parameters parameters) {
        Optional<String> name = parameters.one("encoding");
        try {
            return name.map(Charset::forName).orElse(null);
        } catch (IllegalArgumentException unknown) {
            parameters.refuse(
                    "encoding", Violation.error("format").variant("charset").param("value", name.orElse("")));
            return null;
        }
    }
}
