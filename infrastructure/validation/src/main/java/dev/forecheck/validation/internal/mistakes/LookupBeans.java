package dev.forecheck.validation.internal.mistakes;

import dev.forecheck.validation.internal.rules.EntityKey;
import java.util.Optional;

/** What {@link MistakeFinder} needs to know of the application's lookups, at build time or at start. */
public interface LookupBeans {
    int beanCount(Class<?> lookup);

    /** False where that is not known yet. */
    boolean isCached(Class<?> lookup);

    /** Why entities cannot be looked up by this key, if they cannot. */
    Optional<String> whyUnsupported(EntityKey key);
}
