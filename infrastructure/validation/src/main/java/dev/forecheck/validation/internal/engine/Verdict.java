package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Loaded;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a run says about one input. Violations are in document order. */
public record Verdict(@Nullable Object value, List<Violation> errors, List<Violation> warnings, Loaded loaded) {
    public Object orThrow() {
        if (value == null || !errors.isEmpty()) {
            throw Problem.invalid(errors, warnings);
        }
        return value;
    }
}
