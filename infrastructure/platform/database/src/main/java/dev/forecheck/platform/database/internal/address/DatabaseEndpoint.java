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
    private static final Duration AMONG_HOSTS = Duration.ofSeconds(2);

    /** Beside another reason it only distracts: the next try was without TLS. */
    private static final String WITHOUT_TLS = "The server does not support SSL.";

    /** How often a single host that was reached by the second choice of TLS is tried with the first. */
    private static final Duration ON_ONE_HOST = Duration.ofMinutes(1);

    /** One such look at a time, since fifty tenants that wake together would use up the server's connections. */
    private static final Semaphore LOOKING = new Semaphore(1);

    private final DatabaseAddress address;
    private final boolean writes;
    private volatile @Nullable Way known;
    private volatile boolean doubted;
    private @Nullable CompletableFuture<Way> search;

    /** @param pooled whether a pooler stands between, so that a session is not the connection's own
     * @param identity is equal for two addresses of one database; it is empty in an installation without tenants */
    public record Way(DatabaseAddress address, boolean pooled, String identity, long found) {
        boolean isOlderThan(Duration age) {
            return System.nanoTime() - found > age.toNanos();
        }
    }

    /** @param writes whether, of several hosts, only one that takes writes will do */
    public DatabaseEndpoint(DatabaseAddress address, boolean writes) {
        this.address = address;
        this.writes = writes;
    }

    public DatabaseAddress address() {
        return address;
    }

    /** Returns the address that was found last. Call it only after {@link #find} has succeeded. */
    public DatabaseAddress foundAddress() {
        return requireNonNull(known).address();
    }

    public boolean isPooled() {
        Way way = known;
        return way != null && way.pooled();
    }

    /** A connection has failed, so a single host may have changed its TLS. */
    public void doubt() {
        doubted = true;
    }

    /** For a new connection. */
    public synchronized CompletionStage<Way> way(Executor workers) {
        Way way = known;
        boolean searching = search != null && !search.isDone();
        if (way == null || (address.hosts().size() > 1 && way.isOlderThan(AMONG_HOSTS))) {
            search = searching ? search : CompletableFuture.supplyAsync(this::find, workers);
            return requireNonNull(search);
        }
        List<DatabaseAddress> ways = address.ways();
        boolean due = doubted
                ? way.isOlderThan(AMONG_HOSTS)
                : way.isOlderThan(ON_ONE_HOST) && !way.address().equals(ways.get(0));
        if (due && ways.size() > 1 && !searching && LOOKING.tryAcquire()) {
            doubted = false;
            search = CompletableFuture.supplyAsync(this::find, workers)
                    .whenComplete((any, failure) -> LOOKING.release());
        }
        return CompletableFuture.completedFuture(way);
    }

    /** Blocks. Throws with the reason of each way that was tried. */
    public Way find() {
        String wanted = writes ? "primary" : address.option("target_session_attrs", "any");
        Set<String> reasons = new LinkedHashSet<>();
        Way second = null;
        Way before = known;
        Set<String> silent = new HashSet<>();
        for (DatabaseAddress one : inOrder(before)) {
            if (silent.contains(one.server())) {
                continue;
            }
            PGSimpleDataSource source = new DriverSettings(one).jdbc();
            source.setSocketTimeout(source.getLoginTimeout());
            long start = System.nanoTime();
            try (Connection connection = source.getConnection()) {
                Way way = new Way(
                        one,
                        before != null && before.address().equals(one) ? before.pooled() : isPooled(connection),
                        Tenant.areSeveral() ? identity(connection) : "",
                        System.nanoTime());
                if (address.hosts().size() == 1
                        || wanted.equals("any")
                        || isReadOnly(connection) == wanted.matches(".*standby|read-only")) {
                    known = way;
                    return way;
                }
                second = second == null && wanted.equals("prefer-standby") ? way : second;
                reasons.add(one.server() + " is no " + wanted + " server.");
            } catch (SQLException refused) {
                reasons.add(explained(refused));
                if (refused.getCause() instanceof SocketTimeoutException
                        || System.nanoTime() - start > TimeUnit.SECONDS.toNanos(source.getLoginTimeout() - 1)) {
                    silent.add(one.server());
                }
            }
        }
        if (second == null) {
            reasons.removeIf(reason -> reasons.size() > 1 && reason.equals(WITHOUT_TLS));
            throw new IllegalStateException(
                    "The database " + address + " cannot be used. " + String.join(" ", reasons));
        }
        known = second;
        return second;
    }

    /** The host that served last comes first, so that one which has gone silent does not hold up every search. */
    private List<DatabaseAddress> inOrder(@Nullable Way last) {
        return address.ways().stream()
                .sorted(Comparator.comparing(one ->
                        last == null || !one.hosts().equals(last.address().hosts())))
                .toList();
    }

    /** A pooler makes up the process id that it tells a client at the login. */
    private static boolean isPooled(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        try {
            return serverProcess(connection)
                    != connection.unwrap(PGConnection.class).getBackendPID();
        } finally {
            if (!connection.isClosed()) {
                connection.setAutoCommit(true);
            }
        }
    }

    public static int serverProcess(Connection connection) throws SQLException {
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

    private static String explained(SQLException refused) {
        String reason = String.valueOf(refused.getMessage());
        return reason.contains("statement pooling")
                ? "Its pooler is in statement mode, which has no transactions: set pool_mode to transaction or session."
                : reason.replaceFirst("\\.?$", ".");
    }
}
