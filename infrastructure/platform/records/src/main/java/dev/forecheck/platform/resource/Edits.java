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
 * Tells a rule what a write changes, so that a record from before the rule still takes unrelated edits. When stored
 * records are reviewed for findings, everything counts as changed.
 */
public final class Edits {
    private Edits() {}

    public static boolean isReview(Facts facts) {
        return facts.fact(Review.class).isPresent();
    }

    /** What the record was before this write; nothing for a new one, or in a review. */
    public static <I> Optional<I> former(Violations violations, Class<I> type) {
        return violations.stored(type).filter(any -> !isReview(violations));
    }

    /** Whether this write gives the input's value anew. */
    @SuppressWarnings("unchecked") // a stored record is of its input's class
    public static <I> boolean touch(Violations violations, I input, Function<I, ? extends @Nullable Object> value) {
        return differ(former(violations, (Class<I>) input.getClass()), input, value);
    }

    /** The same while preloading. */
    public static <I> boolean touch(Lookups lookups, I input, Function<I, ? extends @Nullable Object> value) {
        return isReview(lookups) || differ(lookups.stored(input), input, value);
    }

    private static <I> boolean differ(Optional<I> former, I input, Function<I, ? extends @Nullable Object> value) {
        return former.isEmpty() || !Objects.equals(value.apply(former.get()), value.apply(input));
    }
}
