package dev.forecheck.platform.imports;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.http.Parameters;
import dev.forecheck.platform.http.Requests;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.tabular.DateOrder;
import dev.forecheck.tabular.ReadOptions;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the query and the headers of an import ask for. */
record ImportRequest(
        Resource<?, ?> resource,
        Write write,
        boolean upsert,
        boolean skip,
        boolean dryRun,
        ReadOptions reading,
        Form form,
        Locale language) {
    private static final Map<String, Character> DELIMITERS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "pipe", '|');

    enum Form {
        REPORT,
        EVENTS,
        REJECTED_ROWS
    }

    /** Refuses a caller without the role before anything else is looked at. */
    static ImportRequest of(Resource<?, ?> resource, RoutingContext http) {
        Parameters parameters = Parameters.of(http);
        Write write = Write.of(Caller.of(http), parameters);
        resource.authorize(write);
        ImportRequest request = new ImportRequest(
                resource,
                write,
                choice(parameters, "mode", "insert", "upsert").equals(Optional.of("upsert")),
                choice(parameters, "onError", "reject", "skip").equals(Optional.of("skip")),
                parameters.flag("dryRun"),
                new ReadOptions(
                        map(parameters, resource),
                        encoding(parameters),
                        delimiter(parameters),
                        choice(parameters, "decimal", ".", ",", "point", "comma")
                                .map(name -> name.equals(".") || name.equals("point") ? '.' : ',')
                                .orElse(null),
                        choice(parameters, "dateOrder", "dmy", "mdy", "ymd")
                                .map(name -> DateOrder.valueOf(name.toUpperCase(Locale.ROOT)))
                                .orElse(null),
                        parameters.one("sheet").orElse(null)),
                form(http),
                Requests.language(http));
        if (request.form == Form.REJECTED_ROWS && !request.dryRun) {
            parameters.refuse("Accept", Violation.error("required").variant("dryRun"));
        }
        parameters.verify();
        return request;
    }

    private static Form form(RoutingContext http) {
        String accept = Objects.requireNonNullElse(http.request().getHeader(HttpHeaders.ACCEPT), "")
                .toLowerCase(Locale.ROOT);
        if (accept.contains("text/event-stream")) {
            return Form.EVENTS;
        }
        return accept.contains("text/csv") && !accept.contains("json") ? Form.REJECTED_ROWS : Form.REPORT;
    }

    private static Optional<String> choice(Parameters parameters, String name, String... allowed) {
        Optional<String> given = parameters.one(name).map(text -> text.toLowerCase(Locale.ROOT));
        if (given.isPresent() && !List.of(allowed).contains(given.get())) {
            parameters.refuse(name, Violation.error("format").variant("oneOf").param("allowed", List.of(allowed)));
            return Optional.empty();
        }
        return given;
    }

    private static Map<String, String> map(Parameters parameters, Resource<?, ?> resource) {
        List<String> fields =
                FileColumns.importable(resource).stream().map(Field::name).toList();
        String linePrefix =
                resource.linesField().map(lines -> lines.name() + ".").orElse("");
        Map<String, String> map = new LinkedHashMap<>();
        for (String entry : parameters.all("map")) {
            int colon = entry.lastIndexOf(':');
            if (colon < 1) {
                parameters.refuse(
                        "map", Violation.error("format").variant("map").param("value", entry));
                continue;
            }
            String header = Keys.trim(entry.substring(0, colon));
            String typed = Keys.trim(entry.substring(colon + 1));
            Optional<String> target = typed.isEmpty()
                    ? Optional.of("")
                    : fields.stream()
                            .filter(field -> Keys.same(field, typed) || Keys.same(linePrefix + field, typed))
                            .findFirst();
            if (target.isEmpty()) {
                parameters.refuse(
                        "map",
                        Violation.error("unknown_field")
                                .variant("among")
                                .param("value", typed)
                                .param("allowed", fields)
                                .suggesting(Keys.nearest(typed, fields)));
            } else if (!map.computeIfAbsent(header, any -> target.get()).equals(target.get())) {
                parameters.refuse(
                        "map", Violation.error("duplicate").variant("map").param("value", header));
            }
        }
        return map;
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

    private static @Nullable Character delimiter(Parameters parameters) {
        String text = parameters.one("delimiter").orElse("");
        Character named = DELIMITERS.get(text.toLowerCase(Locale.ROOT));
        if (named != null || text.isEmpty()) {
            return named;
        }
        if (!text.matches("[\\x01-\\xff&&[^\"\\r\\n\\p{L}\\p{N}]]")) {
            parameters.refuse("delimiter", Violation.error("format").variant("delimiter"));
            return null;
        }
        return text.charAt(0);
    }
}
