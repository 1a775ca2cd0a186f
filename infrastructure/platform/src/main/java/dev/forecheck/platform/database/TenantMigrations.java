package dev.forecheck.platform.database;

import dev.forecheck.platform.tenants.Tenant;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Migrates the further tenants at start. One whose database cannot be reached keeps no other from being served. */
final class TenantMigrations implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(TenantMigrations.class);
    private static final int AT_ONCE = 4;
    private static final Duration PAUSE = Duration.ofSeconds(3);

    private final String context;
    private final ClassLoader classes = Thread.currentThread().getContextClassLoader();
    private final Set<Tenant> done = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(AT_ONCE, task -> {
        Thread thread = new Thread(task, "migrations");
        thread.setDaemon(true);
        return thread;
    });

    TenantMigrations(String context) {
        this.context = context;
    }

    /** Returns once each has been tried. */
    void apply(Map<Tenant, Locations.Location> locations) {
        locations.entrySet().stream()
                .map(one -> CompletableFuture.runAsync(() -> attempt(one.getKey(), one.getValue(), true), threads))
                .toList()
                .forEach(CompletableFuture::join);
    }

    boolean isDone(Tenant tenant) {
        return done.contains(tenant);
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // closing ends it
    private void attempt(Tenant tenant, Locations.Location location, boolean first) {
        try {
            Migrations.apply(context, location, classes);
            done.add(tenant);
        } catch (RuntimeException failure) {
            LOG.logf(
                    first ? Logger.Level.WARN : Logger.Level.DEBUG,
                    "The tenant %s gets a 503 in %s until %s can be migrated: %s",
                    tenant.name(),
                    context,
                    location.primary(),
                    failure.getMessage());
            threads.schedule(() -> attempt(tenant, location, false), PAUSE.toSeconds(), TimeUnit.SECONDS);
        }
    }
}
