package dev.forecheck.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An exception that rejects a request with an RFC 9457 problem document. The problem's type is
 * {@code urn:forecheck:problem:<kind>}, and its title and detail are the messages {@code title.<kind>} and
 * {@code problem.<kind>}.
 */
public final class Problem extends RuntimeException {
    private final int status;
    private final String kind;
    private final transient Map<String, Object> params = new HashMap<>();
    private final transient List<Violation> errors = new ArrayList<>();
    private final transient List<Violation> warnings = new ArrayList<>();

    public Problem(int status, String kind) {
        this(status, kind, null);
    }

    private Problem(int status, String kind, @Nullable Throwable cause) {
        super(kind, cause, false, false);
        this.status = status;
        this.kind = kind;
    }

    public static Problem invalid(List<Violation> errors, List<Violation> warnings) {
        Problem problem = new Problem(422, "validation");
        problem.errors.addAll(errors);
        problem.warnings.addAll(warnings);
        return problem;
    }

    public static Problem invalid(Violation error) {
        return invalid(List.of(error), List.of());
    }

    /**
     * Creates a problem with status 503, which is sent with {@code Retry-After}. The cause is logged, and is not shown
     * to the client.
     */
    public static Problem unavailable(Throwable cause) {
        return new Problem(503, "unavailable", cause);
    }

    /** Sets the value of a placeholder in the problem's detail message. */
    public Problem param(String name, Object value) {
        params.put(name, value);
        return this;
    }

    public Problem with(Violation error) {
        errors.add(error);
        return this;
    }

    public int status() {
        return status;
    }

    public List<Violation> errors() {
        return List.copyOf(errors);
    }

    @Override
    public String getMessage() {
        return status + " " + kind + (errors.isEmpty() ? "" : " " + errors);
    }

    public ObjectNode toJson(Locale locale) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("type", "urn:forecheck:problem:" + kind)
                .put("title", Messages.format("title." + kind, params, locale))
                .put("status", status)
                .put("detail", Messages.format("problem." + kind, params, locale));
        json.set("errors", toJson(errors, locale));
        json.set("warnings", toJson(warnings, locale));
        return json;
    }

    /** Converts violations to the JSON array that a response has under {@code errors} or {@code warnings}. */
    public static ArrayNode toJson(List<Violation> violations, Locale locale) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        for (Violation violation : violations) {
            ObjectNode json = list.addObject();
            violation.parameter().ifPresent(name -> json.put("parameter", name));
            if (violation.parameter().isEmpty() || !violation.pointer().isEmpty()) {
                json.put("pointer", violation.pointer());
            }
            json.put("code", violation.code()).put("detail", violation.detail(locale));
            ObjectNode params = json.putObject("params");
            violation.params().forEach((name, value) -> params.set(name, node(value)));
            if (!violation.suggestions().isEmpty()) {
                json.set("suggestions", node(violation.suggestions()));
            }
        }
        return list;
    }

    private static JsonNode node(Object value) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (value instanceof Collection<?> values) {
            return nodes.arrayNode().addAll(values.stream().map(Problem::node).toList());
        }
        if (value instanceof BigDecimal || value instanceof Integer || value instanceof Long) {
            return nodes.numberNode(new BigDecimal(value.toString()));
        }
        return value instanceof Boolean flag ? nodes.booleanNode(flag) : nodes.textNode(value.toString());
    }
}
