package dev.forecheck.platform.database.internal.address;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.tenants.Tenant;
import java.net.SocketTimeoutException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Finds out how to reach a database: on which of its hosts, with or without TLS, and whether through a pooler. The
 * reactive pg client cannot find out any of that, so this class probes the database with the JDBC driver.
 */
public final class DatabaseEndpoint {
    /**
     * The result of a probe, which is a test connection to find the host and TLS mode that work, is reused for at least
     * this long. The interval is short, because a failover between hosts must be noticed soon.
     */
    private static final Duration MIN_PROBE_INTERVAL = Duration.ofSeconds(2);

    /**
     * This message of the JDBC driver is left out of a connection error that has other reasons too. It would only
     * distract, because the connection was also tried without TLS.
     */
    private static final String NO_TLS_MESSAGE = "The server does not support SSL.";

    /**
     * If a database URL has a single host, and that host was reached only with the second TLS mode that the URL allows,
     * the preferred mode is tried again at this interval.
     */
    private static final Duration PREFERRED_TLS_RETRY_INTERVAL = Duration.ofMinutes(1);

    /**
     * Only one background probe (a test connection to a database) runs at a time, because fifty tenants that become
     * active together would otherwise use up the server's connections.
     */
    private static final Semaphore BACKGROUND_PROBE_PERMIT = new Semaphore(1);

    private final DatabaseAddress address;
    private final boolean needsPrimary;
    private volatile @Nullable ResolvedAddress lastResolved;
    private volatile boolean connectFailed;
    private @Nullable CompletableFuture<ResolvedAddress> runningProbe;

    /**
     * Holds the result of a successful probe.
     *
     * @param address has the one host and the TLS mode that worked
     * @param pooled whether the connection goes through a pooler, and so has no server session of its own
     * @param identity is equal for two addresses of the same database, and empty in an installation without tenants
     * @param resolvedAtNanos the value of {@link System#nanoTime} at the time of the probe
     */
    public record ResolvedAddress(DatabaseAddress address, boolean pooled, String identity, long resolvedAtNanos) {
        boolean isOlderThan(Duration age) {
            return System.nanoTime() - resolvedAtNanos > age.toNanos();
        }
    }

    /**
     * Creates an endpoint that has not been probed yet.
     *
     * @param needsPrimary whether, among several hosts, only one that accepts writes may be chosen
     */
    public DatabaseEndpoint(DatabaseAddress address, boolean needsPrimary) {
        this.address = address;
        this.needsPrimary = needsPrimary;
    }

    public DatabaseAddress address() {
        return address;
    }

    /** Returns the address that the latest successful probe found. Call it only after {@link #probe} has succeeded. */
    public DatabaseAddress resolvedAddress() {
        return requireNonNull(lastResolved).address();
    }

    public boolean isPooled() {
        ResolvedAddress resolved = lastResolved;
        return resolved != null && resolved.pooled();
    }

    /**
     * Records that getting a connection has failed. A single host is then probed again soon, because its TLS setup may
     * have changed.
     */
    public void reportConnectFailure() {
        connectFailed = true;
    }

    /**
     * Returns the address that the next connection should use. It waits for a probe if there is no result yet, or if
     * there are several hosts and the result is stale. A single host is probed again in the background, if at all.
     */
    public synchronized CompletionStage<ResolvedAddress> resolve(Executor workers) {
        ResolvedAddress resolved = lastResolved;
        boolean probing = runningProbe != null && !runningProbe.isDone();
        if (resolved == null || (address.hosts().size() > 1 && resolved.isOlderThan(MIN_PROBE_INTERVAL))) {
            runningProbe = probing ? runningProbe : CompletableFuture.supplyAsync(this::probe, workers);
            return requireNonNull(runningProbe);
        }
        List<DatabaseAddress> candidates = address.candidates();
        boolean due = connectFailed
                ? resolved.isOlderThan(MIN_PROBE_INTERVAL)
                : resolved.isOlderThan(PREFERRED_TLS_RETRY_INTERVAL)
                        && !resolved.address().equals(candidates.get(0));
        if (due && candidates.size() > 1 && !probing && BACKGROUND_PROBE_PERMIT.tryAcquire()) {
            connectFailed = false;
            runningProbe = CompletableFuture.supplyAsync(this::probe, workers)
                    .whenComplete((any, failure) -> BACKGROUND_PROBE_PERMIT.release());
        }
        return CompletableFuture.completedFuture(resolved);
    }

    /**
     * Tries the candidate addresses in turn, and returns the first suitable one. This method blocks. If no candidate is
     * suitable, it throws an exception that gives the reason for each.
     */
    public ResolvedAddress probe() {
        String wanted = needsPrimary ? "primary" : address.option("target_session_attrs", "any");
        Set<String> reasons = new LinkedHashSet<>();
        ResolvedAddress fallback = null;
        ResolvedAddress previous = lastResolved;
        Set<String> unresponsiveServers = new HashSet<>();
        for (DatabaseAddress candidate : candidatesInProbeOrder(previous)) {
            if (unresponsiveServers.contains(candidate.server())) {
                continue;
            }
            PGSimpleDataSource source = new DriverSettings(candidate).jdbc();
            source.setSocketTimeout(source.getLoginTimeout());
            long start = System.nanoTime();
            try (Connection connection = source.getConnection()) {
                ResolvedAddress resolved = new ResolvedAddress(
                        candidate,
                        previous != null && previous.address().equals(candidate)
                                ? previous.pooled()
                                : isPooled(connection),
                        Tenant.areSeveral() ? identity(connection) : "",
                        System.nanoTime());
                if (address.hosts().size() == 1
                        || wanted.equals("any")
                        || isReadOnly(connection) == wanted.matches(".*standby|read-only")) {
                    lastResolved = resolved;
                    return resolved;
                }
                fallback = fallback == null && wanted.equals("prefer-standby") ? resolved : fallback;
                reasons.add(candidate.server() + " is no " + wanted + " server.");
            } catch (SQLException refused) {
                reasons.add(describe(refused));
                if (refused.getCause() instanceof SocketTimeoutException
                        || System.nanoTime() - start > TimeUnit.SECONDS.toNanos(source.getLoginTimeout() - 1)) {
                    unresponsiveServers.add(candidate.server());
                }
            }
        }
        if (fallback == null) {
            reasons.removeIf(reason -> reasons.size() > 1 && reason.equals(NO_TLS_MESSAGE));
            throw new IllegalStateException(
                    "The database " + address + " cannot be used. " + String.join(" ", reasons));
        }
        lastResolved = fallback;
        return fallback;
    }

    /**
     * Returns the candidate addresses with the host that worked last in front, so that an unresponsive host does not
     * delay every probe.
     */
    private List<DatabaseAddress> candidatesInProbeOrder(@Nullable ResolvedAddress last) {
        return address.candidates().stream()
                .sorted(Comparator.comparing(candidate ->
                        last == null || !candidate.hosts().equals(last.address().hosts())))
                .toList();
    }

    /**
     * Detects a pooler by the process id that the client is told at login. A pooler invents that id, so it differs from
     * the id of the real server process.
     */
    private static boolean isPooled(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        try {
            return backendPid(connection)
                    != connection.unwrap(PGConnection.class).getBackendPID();
        } finally {
            if (!connection.isClosed()) {
                connection.setAutoCommit(true);
            }
        }
    }

    public static int backendPid(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet process = statement.executeQuery("select pg_backend_pid()")) {
            process.next();
            return process.getInt(1);
        }
    }

    /**
     * Returns a text that identifies the database by its name and its server's start time. The server's system
     * identifier would not do, because the clones that hosting providers offer share it.
     */
    private static String identity(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(
                        "select extract(epoch from pg_postmaster_start_time()) || ' ' || current_database()")) {
            row.next();
            return row.getString(1);
        }
    }

    private static boolean isReadOnly(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet setting = statement.executeQuery("show transaction_read_only")) {
            return setting.next() && setting.getString(1).equals("on");
        }
    }

    private static String describe(SQLException refused) {
        String reason = String.valueOf(refused.getMessage());
        return reason.contains("statement pooling")
                ? "Its pooler is in statement mode, which has no transactions: set pool_mode to transaction or session."
                : reason.replaceFirst("\\.?$", ".");
    }
}
