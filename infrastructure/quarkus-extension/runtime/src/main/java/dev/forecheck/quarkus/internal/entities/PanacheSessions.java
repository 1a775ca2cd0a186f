package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.validation.internal.loading.SessionScope;
import io.quarkus.hibernate.reactive.panache.common.WithSessionOnDemand;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/** Lets an application's own lookup use Panache without declaring {@code @WithSession}. */
@Singleton
public class PanacheSessions implements SessionScope {
    PanacheSessions() {}

    @Override
    public Uni<Void> around(Supplier<Uni<Void>> lookups) {
        return SafeContext.isCurrent() ? onDemand(lookups) : lookups.get();
    }

    @WithSessionOnDemand
    Uni<Void> onDemand(Supplier<Uni<Void>> lookups) {
        return lookups.get();
    }
}
