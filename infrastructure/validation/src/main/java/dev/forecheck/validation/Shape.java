package dev.forecheck.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;

/** What JSON a Java type takes. */
@FunctionalInterface
interface Shape {
    Shape ANYTHING = (node, place, errors) -> node;

    /** Gets a value other than null. Returns it, or a copy with null for each part that it reported. */
    JsonNode fitPresent(JsonNode node, Location place, List<Violation> errors);

    default JsonNode fit(JsonNode node, Location place, List<Violation> errors) {
        return node.isNull() ? node : fitPresent(node, place, errors);
    }

    static JsonNode refuse(Violation violation, Location place, List<Violation> errors) {
        if (errors.size() < Findings.MOST) {
            errors.add(violation.located(place));
        }
        return NullNode.getInstance();
    }

    static Violation wrongType(String expected) {
        return Violation.error("type").variant(expected).param("expected", expected);
    }
}
