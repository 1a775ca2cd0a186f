package dev.forecheck.platform.tenants;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** State of which each tenant has its own, made when it is first needed. */
public final class PerTenant<T> {
    private final Map<Tenant, T> values = new ConcurrentHashMap<>();
    private final Function<Tenant, T> make;

    public PerTenant(Function<Tenant, T> make) {
        this.make = make;
    }

    /** The {@link Tenant#current current} tenant's. */
    public T get() {
        return values.computeIfAbsent(Tenant.current(), make);
    }
}
