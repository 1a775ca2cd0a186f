package dev.forecheck.validation;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.validation.internal.binding.StrictScalars;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A request to validate a write without executing it, as given by the query parameters {@code dryRun} and {@code only}.
 */
public final class DryRun {
    private final List<String> only;

    private DryRun(List<String> only) {
        this.only = only;
    }

    /**
     * Parses the values of the parameters {@code dryRun} and {@code only}, and returns nothing for a real write. Throws
     * a 422 if the values leave it unclear whether a dry run is meant.
     */
    public static Optional<DryRun> of(List<String> dryRun, List<String> only) {
        boolean wanted = flag("dryRun", dryRun);
        List<String> pointers = only.isEmpty()
                ? only
                : only.stream()
                        .flatMap(list -> Arrays.stream(list.split(",", -1)))
                        .map(String::strip)
                        .toList();
        if (!pointers.isEmpty() && !wanted) {
            throw Problem.invalid(Violation.error("required").variant("dryRun").atParameter("only"));
        }
        if (pointers.stream().anyMatch(pointer -> !pointer.startsWith("/"))) {
            throw Problem.invalid(Violation.error("format").variant("pointer").atParameter("only"));
        }
        return wanted ? Optional.of(new DryRun(pointers)) : Optional.empty();
    }

    /**
     * Parses a boolean query parameter. It is false if absent or {@code false}, and true if {@code true} or given
     * without a value. Anything else throws a 422.
     */
    public static boolean flag(String name, List<String> values) {
        if (values.isEmpty() || values.equals(List.of("true"))) {
            return !values.isEmpty();
        }
        Set<String> given = values.stream()
                .map(value -> value.isEmpty() ? "true" : value.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        if (given.size() > 1 || !Set.of("true", "false").containsAll(given)) {
            throw Problem.invalid(StrictScalars.wrongType("boolean").atParameter(name));
        }
        return given.contains("true");
    }

    /** Returns the JSON Pointers that the dry run reports on. An empty list means the whole input. */
    public List<String> only() {
        return only;
    }

    /**
     * Returns the body of the dry run's 200 response, or throws a 422 if the selected fields have errors. Errors of the
     * input as a whole are reported whatever {@code only} says.
     */
    public ObjectNode answer(List<Violation> errors, List<Violation> warnings, Locale locale) {
        if (!filterByOnly(errors).isEmpty()) {
            throw Problem.invalid(filterByOnly(errors), filterByOnly(warnings));
        }
        ObjectNode answer = JsonNodeFactory.instance.objectNode().put("valid", true);
        return answer.set("warnings", Problem.toJson(filterByOnly(warnings), locale));
    }

    private List<Violation> filterByOnly(List<Violation> violations) {
        return only.isEmpty()
                ? violations
                : violations.stream()
                        .filter(violation -> violation.pointer().isEmpty()
                                || only.stream()
                                        .anyMatch(field -> (violation.pointer() + "/").startsWith(field + "/")
                                                || field.startsWith(violation.pointer() + "/")))
                        .toList();
    }
}
