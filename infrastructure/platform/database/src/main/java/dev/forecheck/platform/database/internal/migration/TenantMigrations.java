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

/**
 * Migrates the databases of all tenants of one bounded context at startup. If the server of a tenant other than the
 * default one is down or unresponsive, the remaining tenants start without it, and its migration is retried in the
 * background.
 */
public final class TenantMigrations implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(TenantMigrations.class);
    private static final int MAX_PARALLEL_PER_SERVER = 4;
    private static final Duration RETRY_DELAY = Duration.ofSeconds(3);

    /**
     * Startup stops waiting for the tenants' database migrations once none has ended for this long, so that one
     * unresponsive server cannot block it. An idle migration thread ends after the same time.
     */
    private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(8);

    private final String context;
    private final ClassLoader classLoader = Thread.currentThread().getContextClassLoader();
    private final TenantDatabaseCheck duplicateCheck = new TenantDatabaseCheck();
    private final Set<Tenant> migrated = ConcurrentHashMap.newKeySet();
    private final Map<String, ScheduledExecutorService> executorsByServer = new ConcurrentHashMap<>();
    private final Semaphore firstAttemptsEnded = new Semaphore(0);
    private volatile TenantDatabaseCheck.@Nullable DuplicateDatabaseException duplicateDatabase;

    public TenantMigrations(String context) {
        this.context = context;
    }

    /**
     * Migrates all databases. It returns once each has been tried, or once no attempt has ended for some seconds, and
     * the remaining migrations then continue in the background. It throws if the default tenant's migration fails, or
     * if two tenants share a database.
     *
     * @param locations lists the default tenant's database first
     */
    public void apply(List<DatabaseLocations.Location> locations) {
        TenantDatabaseCheck.requireDistinct(locations);
        migrate(locations.get(0));
        List<DatabaseLocations.Location> otherTenants = locations.subList(1, locations.size());
        otherTenants.forEach(location -> executorFor(location).execute(() -> migrateOrRetry(location, true)));
        int pending = otherTenants.size();
        while (pending > 0 && awaitNextFirstAttempt()) {
            pending--;
        }
        if (duplicateDatabase != null) {
            close();
            throw duplicateDatabase;
        }
    }

    public boolean isMigrated(Tenant tenant) {
        return migrated.contains(tenant);
    }

    @Override
    public void close() {
        executorsByServer.values().forEach(ScheduledExecutorService::shutdownNow);
    }

    private boolean awaitNextFirstAttempt() {
        try {
            return firstAttemptsEnded.tryAcquire(IDLE_TIMEOUT.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void migrate(DatabaseLocations.Location location) {
        Migrations.apply(context, location, classLoader, duplicateCheck);
        migrated.add(location.tenant());
    }

    // The future of the scheduled retry is not needed, because closing shuts the executor down.
    @SuppressWarnings("FutureReturnValueIgnored")
    private void migrateOrRetry(DatabaseLocations.Location location, boolean firstAttempt) {
        try {
            migrate(location);
        } catch (TenantDatabaseCheck.DuplicateDatabaseException duplicate) {
            duplicateDatabase = duplicate;
            LOG.error(duplicate.getMessage());
        } catch (RuntimeException failure) {
            LOG.logf(
                    firstAttempt ? Logger.Level.WARN : Logger.Level.DEBUG,
                    "The tenant %s gets a 503 in %s until %s can be migrated: %s",
                    location.tenant().name(),
                    context,
                    location.primary(),
                    failure.getMessage());
            executorFor(location)
                    .schedule(() -> migrateOrRetry(location, false), RETRY_DELAY.toSeconds(), TimeUnit.SECONDS);
        } finally {
            firstAttemptsEnded.release(firstAttempt ? 1 : 0);
        }
    }

    private ScheduledExecutorService executorFor(DatabaseLocations.Location location) {
        return executorsByServer.computeIfAbsent(location.primary().server(), any -> {
            ScheduledThreadPoolExecutor threads = new ScheduledThreadPoolExecutor(MAX_PARALLEL_PER_SERVER, task -> {
                Thread thread = new Thread(task, "migrations");
                thread.setDaemon(true);
                return thread;
            });
            threads.setKeepAliveTime(IDLE_TIMEOUT.toSeconds(), TimeUnit.SECONDS);
            threads.allowCoreThreadTimeOut(true);
            return threads;
        });
    }
}
