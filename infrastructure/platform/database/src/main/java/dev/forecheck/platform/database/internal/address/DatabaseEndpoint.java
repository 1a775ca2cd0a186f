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
 * Finds out how a database is reached: on which of its hosts, with TLS or without, and whether through a pooler. The pg
 * client can do none of that, so the JDBC driver tries it out.
 */
public final class DatabaseEndpoint {
    /** A failover must be noticed soon. */
    private static final Duration MIN_PROBE_INTERVAL = Duration.ofSeconds(2);

    /** Beside another reason it only distracts: the next try was without TLS. */
    private static final String NO_TLS_MESSAGE = "The server does not support SSL.";

    /** How often a single host that was reached by the second choice of TLS is tried with the first. */
    private static final Duration PREFERRED_TLS_RETRY_INTERVAL = Duration.ofMinutes(1);

    /** One such look at a time, since fifty tenants that wake together would use up the server's connections. */
    private static final Semaphore BACKGROUND_PROBE_PERMIT = new Semaphore(1);

    private final DatabaseAddress address;
    private final boolean needsPrimary;
    private volatile @Nullable ResolvedAddress lastResolved;
    private volatile boolean connectFailed;
    private @Nullable CompletableFuture<ResolvedAddress> runningProbe;

    /** @param pooled whether a pooler stands between, so that a session is not the connection's own
     * @param identity is equal for two addresses of one database; it is empty in an installation without tenants */
    public record ResolvedAddress(DatabaseAddress address, boolean pooled, String identity, long resolvedAtNanos) {
        boolean isOlderThan(Duration age) {
            return System.nanoTime() - resolvedAtNanos > age.toNanos();
        }
    }

    /** @param needsPrimary whether, of several hosts, only one that takes writes will do */
    public DatabaseEndpoint(DatabaseAddress address, boolean needsPrimary) {
        this.address = address;
        this.needsPrimary = needsPrimary;
    }

    public DatabaseAddress address() {
        return address;
    }

    /** Returns the address that was found last. Call it only after {@link #probe} has succeeded. */
    public DatabaseAddress resolvedAddress() {
        return requireNonNull(lastResolved).address();
    }

    public boolean isPooled() {
        ResolvedAddress resolved = lastResolved;
        return resolved != null && resolved.pooled();
    }

    /** A connection has failed, so a single host may have changed its TLS. */
    public void reportConnectFailure() {
        connectFailed = true;
    }

    /** For a new connection. */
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

    /** Blocks. Throws with the reason of each way that was tried. */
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

    /** The host that served last comes first, so that one which has gone silent does not hold up every search. */
    private List<DatabaseAddress> candidatesInProbeOrder(@Nullable ResolvedAddress last) {
        return address.candidates().stream()
                .sorted(Comparator.comparing(candidate ->
                        last == null || !candidate.hosts().equals(last.address().hosts())))
                .toList();
    }

    /** A pooler makes up the process id that it tells a client at the login. */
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

    /** A database is not identified by its server's system identifier, because the clones that providers offer share that. */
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
