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
 * One company of the installation. A request has its caller's, which it keeps on its Vert.x context.
 *
 * @param name empty for the default tenant, which is all that an installation has without {@code FORECHECK_TENANTS}
 */
public record Tenant(String name) {
    public static final Tenant DEFAULT = new Tenant("");

    private static final List<Tenant> ALL = readConfigured();

    /** Until the application has started there is no request whose tenant could have been lost. */
    private static volatile boolean starting = true;

    /** The default one first. */
    public static List<Tenant> all() {
        return ALL;
    }

    public static boolean areSeveral() {
        return ALL.size() > 1;
    }

    /** Never the default one. */
    public static Optional<Tenant> named(String name) {
        return ALL.stream()
                .skip(1)
                .filter(tenant -> tenant.name.equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /** Throws if there are several and the work has left its request's context. */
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

    /** How much of something that all share one tenant may take, so that a flood leaves some for the others. */
    public static long shareOf(long capacity) {
        return areSeveral() ? Math.max(1, capacity / 2) : capacity;
    }

    public boolean isDefault() {
        return name.isEmpty();
    }

    /** Runs work that no request has asked for, such as a scheduled job, on a context of its own. */
    public <T> Uni<T> run(Vertx vertx, Supplier<Uni<T>> work) {
        return Uni.createFrom()
                .<T>deferred(work::get)
                .runSubscriptionOn(
                        task -> contextBeside(vertx.getOrCreateContext()).runOnContext(any -> task.run()));
    }

    /** A new context of this tenant on the same event loop. */
    public Context contextBeside(Context other) {
        Context duplicate = VertxContext.createNewDuplicatedContext(other);
        VertxContextSafetyToggle.setContextSafe(duplicate, true);
        enter(duplicate);
        return duplicate;
    }

    /** Not for use: the guard gives each request its tenant. */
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
