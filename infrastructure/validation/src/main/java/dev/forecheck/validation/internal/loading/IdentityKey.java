package dev.forecheck.validation.internal.loading;

import org.jspecify.annotations.Nullable;

/** Wraps an object so that it is compared by identity as part of a map key, whatever its own {@code equals} says. */
public record IdentityKey(Object object) {

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IdentityKey that && object == that.object;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(object);
    }
}
