package dev.forecheck.platform.database.internal.migration;

import dev.forecheck.platform.database.internal.address.DatabaseLocations;
import dev.forecheck.platform.tenants.Tenant;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Migrates a context's databases at start. A further tenant whose server is down or silent keeps no other waiting. */
public final class TenantMigrations implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(TenantMigrations.class);
    private static final int AT_ONCE_ON_A_SERVER = 4;
    private static final Duration PAUSE = Duration.ofSeconds(3);
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private final String context;
    private final ClassLoader classes = Thread.currentThread().getContextClassLoader();
    private final TenantDatabaseCheck occupants = new TenantDatabaseCheck();
    private final Set<Tenant> done = ConcurrentHashMap.newKeySet();
    private final Map<String, ScheduledExecutorService> byServer = new ConcurrentHashMap<>();
    private final Semaphore tried = new Semaphore(0);
    private volatile TenantDatabaseCheck.@Nullable Taken taken;

    public TenantMigrations(String context) {
        this.context = context;
    }

    /**
     * Returns once each has been tried, or none has got anywhere for some seconds; the others then go on behind. Throws if
     * the default tenant's fails, or two share a database.
     *
     * @param locations the default tenant's first
     */
    public void apply(List<DatabaseLocations.Location> locations) {
        TenantDatabaseCheck.requireDistinct(locations);
        migrate(locations.get(0));
        List<DatabaseLocations.Location> further = locations.subList(1, locations.size());
        further.forEach(location -> threadsFor(location).execute(() -> attempt(location, true)));
        int open = further.size();
        while (open > 0 && anotherIsTried()) {
            open--;
        }
        if (taken != null) {
            close();
            throw taken;
        }
    }

    public boolean isDone(Tenant tenant) {
        return done.contains(tenant);
    }

    @Override
    public void close() {
        byServer.values().forEach(ScheduledExecutorService::shutdownNow);
    }

    private boolean anotherIsTried() {
        try {
            return tried.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void migrate(DatabaseLocations.Location location) {
        Migrations.apply(context, location, classes, occupants);
        done.add(location.tenant());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // closing ends it
    private void attempt(DatabaseLocations.Location location, boolean first) {
        try {
            migrate(location);
        } catch (TenantDatabaseCheck.Taken shared) {
            taken = shared;
            LOG.error(shared.getMessage());
        } catch (RuntimeException failure) {
            LOG.logf(
                    first ? Logger.Level.WARN : Logger.Level.DEBUG,
                    "The tenant %s gets a 503 in %s until %s can be migrated: %s",
                    location.tenant().name(),
                    context,
                    location.primary(),
                    failure.getMessage());
            threadsFor(location).schedule(() -> attempt(location, false), PAUSE.toSeconds(), TimeUnit.SECONDS);
        } finally {
            tried.release(first ? 1 : 0);
        }
    }

    private ScheduledExecutorService threadsFor(DatabaseLocations.Location location) {
        return byServer.computeIfAbsent(location.primary().server(), any -> {
            ScheduledThreadPoolExecutor threads = new ScheduledThreadPoolExecutor(AT_ONCE_ON_A_SERVER, task -> {
                Thread thread = new Thread(task, "migrations");
                thread.setDaemon(true);
                return thread;
            });
            threads.setKeepAliveTime(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            threads.allowCoreThreadTimeOut(true);
            return threads;
        });
    }
}
