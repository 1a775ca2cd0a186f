package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Loaded;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.model.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run says about one input. Violations are in document order.
 *
 * @param refusals the errors once more, with their causes
 */
public record Verdict(
        @Nullable Object value,
        List<Violation> errors,
        List<Violation> warnings,
        List<Finding> refusals,
        Loaded loaded) {

    static Verdict of(@Nullable Object value, Findings findings, Loaded loaded) {
        List<Finding> errors = findings.inDocumentOrder(false);
        return new Verdict(value, located(errors), located(findings.inDocumentOrder(true)), errors, loaded);
    }

    public Object orThrow() {
        if (value == null || !errors.isEmpty()) {
            throw Problem.invalid(errors, warnings);
        }
        return value;
    }

    private static List<Violation> located(List<Finding> findings) {
        return findings.isEmpty()
                ? List.of()
                : findings.stream().map(Finding::located).toList();
    }
}
