package dev.forecheck.platform.tenants;

import dev.forecheck.validation.CacheScope;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Keeps the validation lookups' cached results of different tenants apart. It also tells {@link Tenant} when startup
 * has ended, because only until then does work without a tenant belong to the default tenant.
 */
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
