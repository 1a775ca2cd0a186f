package dev.forecheck.platform.tenants;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * Identifies one of the companies that an installation serves. A request belongs to its caller's tenant, which is
 * stored in the request's Vert.x context.
 *
 * @param name is empty for the default tenant, which is the only one unless {@code FORECHECK_TENANTS} is set
 */
public record Tenant(String name) {
    public static final Tenant DEFAULT = new Tenant("");

    private static final List<Tenant> ALL = readConfigured();

    /**
     * During startup, work without a tenant belongs to the default tenant. That is safe because there is no request yet
     * that could have lost its tenant.
     */
    private static volatile boolean starting = true;

    /** Returns all tenants, with the default tenant first. */
    public static List<Tenant> all() {
        return ALL;
    }

    public static boolean areSeveral() {
        return ALL.size() > 1;
    }

    /** Returns the configured tenant with this name, ignoring case. It never returns the default tenant. */
    public static Optional<Tenant> named(String name) {
        return ALL.stream()
                .skip(1)
                .filter(tenant -> tenant.name.equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /**
     * Returns the tenant of the current work. Throws if there are several tenants and the work has left its request's
     * Vert.x context.
     */
    public static Tenant current() {
        if (!areSeveral()) {
            return DEFAULT;
        }
        Tenant tenant =
                VertxContext.isOnDuplicatedContext() ? Vertx.currentContext().getLocal(Tenant.class) : null;
        if (tenant == null && !starting) {
            throw new IllegalStateException(
                    "This work has no tenant. Keep it on its request's Vert.x context, or start it with Tenant.run.");
        }
        return tenant == null ? DEFAULT : tenant;
    }

    /**
     * Returns how much of a shared capacity one tenant may use. With several tenants that is half, so that one tenant's
     * overload leaves room for the others.
     */
    public static long shareOf(long capacity) {
        return areSeveral() ? Math.max(1, capacity / 2) : capacity;
    }

    public boolean isDefault() {
        return name.isEmpty();
    }

    /**
     * Runs work that belongs to no request, such as a scheduled job, as this tenant and on a Vert.x context of its own.
     */
    public <T> Uni<T> run(Vertx vertx, Supplier<Uni<T>> work) {
        return Uni.createFrom()
                .<T>deferred(work::get)
                .runSubscriptionOn(
                        task -> contextBeside(vertx.getOrCreateContext()).runOnContext(any -> task.run()));
    }

    /**
     * Creates a duplicated Vert.x context that belongs to this tenant and runs on the same event loop as the given one.
     */
    public Context contextBeside(Context other) {
        Context duplicate = VertxContext.createNewDuplicatedContext(other);
        VertxContextSafetyToggle.setContextSafe(duplicate, true);
        enter(duplicate);
        return duplicate;
    }

    /**
     * Makes this the tenant of a request's Vert.x context. Only the platform calls this method, when it authorizes a
     * request.
     */
    public void enter(Context request) {
        request.putLocal(Tenant.class, this);
    }

    static void markStarted() {
        starting = false;
    }

    private static List<Tenant> readConfigured() {
        List<Tenant> all = new ArrayList<>(List.of(DEFAULT));
        for (String given : ConfigProvider.getConfig()
                .getOptionalValues("forecheck.tenants", String.class)
                .orElse(List.of())) {
            Tenant tenant = new Tenant(given.strip().toLowerCase(Locale.ROOT));
            if (!tenant.name.matches("[a-z0-9][a-z0-9_-]{0,29}") || all.contains(tenant)) {
                throw new IllegalStateException(
                        "FORECHECK_TENANTS takes different names of up to 30 letters, digits, - and _, and not '"
                                + given + "'.");
            }
            all.add(tenant);
        }
        return List.copyOf(all);
    }
}
