package dev.forecheck.validation.internal.constraints;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Preloaded;
import dev.forecheck.validation.PreloadedConstraint;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.internal.engine.ValidationSettings;
import jakarta.validation.ConstraintValidatorContext;
import java.util.concurrent.Callable;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a constraint that needs data when Hibernate Validator calls it. In an engine run the constraint uses the
 * validation run's data. Outside one it passes at flush and in compatible mode, and otherwise throws.
 */
public final class DataConstraints {
    private static final ThreadLocal<Boolean> DISABLED = new ThreadLocal<>();

    private DataConstraints() {}

    /**
     * Evaluates an {@link Exists} or {@link Unique} by handing its value to the {@code ConstraintPass} that is running
     * Hibernate Validator on this thread, which records the value for a batched lookup.
     */
    public static boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
        ConstraintPass pass = activePass();
        return pass == null || pass.recordReference(value, context);
    }

    /** Evaluates a {@link PreloadedConstraint} with the data that the current validation run has loaded. */
    public static <T> boolean isValid(
            @Nullable T value, ConstraintValidatorContext context, BiPredicate<T, Preloaded> rule) {
        ConstraintPass pass = activePass();
        return pass == null || value == null || pass.evaluate(context, data -> rule.test(value, data));
    }

    /**
     * Runs plain Bean Validation with all constraints that need data treated as passed, because they are enforced
     * elsewhere.
     */
    public static <T> T runDisabled(Callable<T> validation) throws Exception {
        Boolean before = DISABLED.get();
        DISABLED.set(true);
        try {
            return validation.call();
        } finally {
            DISABLED.set(before);
        }
    }

    private static @Nullable ConstraintPass activePass() {
        if (DISABLED.get() != null) {
            return null;
        }
        ConstraintPass pass = ConstraintPass.current();
        if (pass == null && !ValidationSettings.isCompatible()) {
            throw new IllegalStateException("This model has a rule that needs preloaded data, which plain Bean"
                    + " Validation cannot check. Annotate the method with @Validated or call ValidationEngine.");
        }
        return pass;
    }
}
