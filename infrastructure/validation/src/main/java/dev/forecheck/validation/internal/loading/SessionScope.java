package dev.forecheck.validation.internal.loading;

import io.smallrye.mutiny.Uni;
import java.util.function.Supplier;

/** A bean of the Quarkus extension that lets the lookups of one round open a database session when they need one. */
public interface SessionScope {
    Uni<Void> around(Supplier<Uni<Void>> lookups);
}
