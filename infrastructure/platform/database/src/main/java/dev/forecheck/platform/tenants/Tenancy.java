package dev.forecheck.platform.tenants;

import dev.forecheck.validation.CacheScope;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Ends the start, during which work belongs to the default tenant, and keeps the caches of lookups apart. */
@Singleton
class Tenancy implements CacheScope {
    void onStarted(@Observes @Priority(Integer.MAX_VALUE) StartupEvent event) {
        Tenant.markStarted();
    }

    @Override
    public Object current() {
        return Tenant.current();
    }
}
