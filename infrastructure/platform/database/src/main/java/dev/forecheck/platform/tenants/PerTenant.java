package dev.forecheck.platform.tenants;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** State of which each tenant has its own, made when it is first needed. */
public final class PerTenant<T> {
    private final Map<Tenant, T> values = new ConcurrentHashMap<>();
    private final Function<Tenant, T> factory;

    public PerTenant(Function<Tenant, T> factory) {
        this.factory = factory;
    }

    /** The {@link Tenant#current current} tenant's. */
    public T get() {
        return values.computeIfAbsent(Tenant.current(), factory);
    }
}
