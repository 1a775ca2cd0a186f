package dev.forecheck.validation.internal.mistakes;

import dev.forecheck.validation.internal.rules.EntityKey;
import java.util.Optional;

/** Tells {@link MistakeFinder} about the application's lookup beans, at build time or at startup. */
public interface LookupBeans {
    int beanCount(Class<?> lookup);

    /** Returns whether the lookup has a cache. Returns false during the build, when that is not known yet. */
    boolean isCached(Class<?> lookup);

    /** Returns the reason why entities cannot be looked up by this key, or nothing if they can. */
    Optional<String> whyUnsupported(EntityKey key);
}
