package dev.forecheck.validation.internal.loading;

import org.jspecify.annotations.Nullable;

/** Holds an object as part of a key, where it equals only itself, whatever its own {@code equals} says. */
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
