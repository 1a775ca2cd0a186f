package dev.forecheck.validation.internal.loading;

import io.smallrye.mutiny.Uni;
import java.util.function.Supplier;

/**
 * A bean of the Quarkus extension that lets the lookups which are called together in one batch open a database session
 * when they need one.
 */
public interface SessionScope {
    Uni<Void> around(Supplier<Uni<Void>> lookups);
}
