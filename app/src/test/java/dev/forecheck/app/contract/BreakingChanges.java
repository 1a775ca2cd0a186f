package dev.forecheck.app.contract;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Lists what would stop a program that was written against one OpenAPI document from working with another. */
final class BreakingChanges {
    private static final Set<String> PROSE = Set.of("description", "summary", "info", "tags", "x-resource", "examples");
    private static final Set<String> UPPER_BOUNDS = Set.of("maximum", "maxLength", "maxItems", "integer", "fraction");
    private static final Set<String> LOWER_BOUNDS = Set.of("minimum", "minLength", "minItems");
    private static final Set<String> RESTRICTIONS =
            Set.of("pattern", "enum", "format", "readOnly", "x-exists", "x-unique", "x-digits");

    private final List<String> found = new ArrayList<>();

    private BreakingChanges() {}

    static List<String> between(JsonNode released, JsonNode current) {
        BreakingChanges changes = new BreakingChanges();
        changes.compare("", "", released, current);
        return changes.found;
    }

    private void compare(String at, String name, JsonNode old, JsonNode now) {
        if (now.isMissingNode()) {
            flag(!(isBound(name) && old.isNumber()) && !name.equals("required"), at, "is gone");
        } else if (old.isObject()) {
            boolean named = name.equals("properties");
            old.properties().stream()
                    .filter(member -> named || !PROSE.contains(member.getKey()))
                    .forEach(member -> compare(
                            at + "/" + member.getKey(), member.getKey(), member.getValue(), now.path(member.getKey())));
            now.fieldNames()
                    .forEachRemaining(added -> flag(
                            !named && !old.has(added) && restricts(added, now.get(added)),
                            at + "/" + added,
                            "is a new restriction"));
        } else if (name.equals("parameters")) {
            old.forEach(parameter ->
                    compare(at + "/" + parameter.path("name").asText(), "", parameter, named(now, parameter)));
            now.forEach(parameter -> flag(
                    parameter.path("required").asBoolean()
                            && named(old, parameter).isMissingNode(),
                    at,
                    "has a new required one"));
        } else if (name.equals("required")) {
            flag(
                    !values(old).containsAll(values(now)) && !now.equals(JsonNodeFactory.instance.booleanNode(false)),
                    at,
                    "demands more");
        } else if (isBound(name)) {
            flag(
                    old.decimalValue().compareTo(now.decimalValue()) * (UPPER_BOUNDS.contains(name) ? 1 : -1) > 0,
                    at,
                    "is tighter");
        } else {
            flag(!values(now).containsAll(values(old)), at, "has changed");
        }
    }

    private void flag(boolean broken, String at, String how) {
        if (broken) {
            found.add(at + " " + how);
        }
    }

    private static boolean restricts(String name, JsonNode value) {
        return isBound(name)
                || RESTRICTIONS.contains(name)
                || (name.equals("required") && (value.isArray() || value.asBoolean()));
    }

    private static boolean isBound(String name) {
        return UPPER_BOUNDS.contains(name) || LOWER_BOUNDS.contains(name);
    }

    private static JsonNode named(JsonNode parameters, JsonNode like) {
        return parameters
                .valueStream()
                .filter(parameter -> parameter.path("name").equals(like.path("name")))
                .findFirst()
                .orElse(parameters.path(-1));
    }

    private static List<JsonNode> values(JsonNode node) {
        return node.isArray() ? node.valueStream().toList() : List.of(node);
    }
}
