package dev.forecheck.platform.storage.internal;

import java.util.Optional;

/**
 * Tells the lookups which field is an entity's key. Only the entity's resource knows that, and this interface keeps the
 * package {@code storage} from depending on {@code resource}.
 */
public interface KeyFields {
    /** Returns the name of the key field, or nothing if no resource is declared for the entity. */
    Optional<String> of(Class<?> entity);
}
