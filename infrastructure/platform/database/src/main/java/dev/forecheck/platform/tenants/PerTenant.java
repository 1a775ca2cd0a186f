package dev.forecheck.platform.tenants;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Holds one value for each tenant, and creates it when that tenant first needs it. */
public final class PerTenant<T> {
    private final Map<Tenant, T> values = new ConcurrentHashMap<>();
    private final Function<Tenant, T> factory;

    public PerTenant(Function<Tenant, T> factory) {
        this.factory = factory;
    }

    /** Returns the value of the {@link Tenant#current current} tenant. */
    public T get() {
        return values.computeIfAbsent(Tenant.current(), factory);
    }
}
