package dev.forecheck.platform.resource;

import dev.forecheck.platform.resource.internal.write.Review;
import dev.forecheck.validation.Facts;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violations;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Tells a rule which values a write changes. A rule that checks only changed values lets a record that is older than
 * the rule still be edited in its other fields. In a review, which validates stored records to report findings, every
 * value counts as changed.
 */
public final class Edits {
    private Edits() {}

    /** Tells whether stored records are being validated to report findings, in which case nothing is being written. */
    public static boolean isReview(Facts facts) {
        return facts.fact(Review.class).isPresent();
    }

    /**
     * Returns the record as it was before this write, converted to the resource's input class. The result is empty for
     * a new record, and when stored records are only being validated to report findings.
     */
    public static <I> Optional<I> former(Violations violations, Class<I> type) {
        return violations.stored(type).filter(any -> !isReview(violations));
    }

    /**
     * Tells whether this write sets or changes the value that the function reads from the input. That is always so for
     * a new record and when stored records are only being validated to report findings.
     */
    @SuppressWarnings("unchecked") // The cast is safe, because a stored record is bound to its new input's class.
    public static <I> boolean touch(Violations violations, I input, Function<I, ? extends @Nullable Object> value) {
        return differ(former(violations, (Class<I>) input.getClass()), input, value);
    }

    /**
     * Tells a validator's {@code preload} whether this write sets or changes the value that the function reads from the
     * input. That is always so for a new record and when stored records are only being validated to report findings.
     */
    public static <I> boolean touch(Lookups lookups, I input, Function<I, ? extends @Nullable Object> value) {
        return isReview(lookups) || differ(lookups.stored(input), input, value);
    }

    private static <I> boolean differ(Optional<I> former, I input, Function<I, ? extends @Nullable Object> value) {
        return former.isEmpty() || !Objects.equals(value.apply(former.get()), value.apply(input));
    }
}
