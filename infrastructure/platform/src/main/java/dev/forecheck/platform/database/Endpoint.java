package dev.forecheck.platform.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/**
 * Finds out how a database is reached: on which of its hosts, with TLS or without, and whether through a pooler. The pg
 * client can do none of that, so the JDBC driver tries it out.
 */
final class Endpoint {
    /** A failover must be noticed soon. For a single host there is only its TLS that could change. */
    private static final Duration AMONG_HOSTS = Duration.ofSeconds(2);

    private static final Duration ON_ONE_HOST = Duration.ofMinutes(1);

    private final DatabaseAddress address;
    private final boolean writes;
    private volatile @Nullable Way known;
    private @Nullable CompletableFuture<Way> search;

    /** @param pooled whether a pooler stands between, so that a session is not the connection's own */
    record Way(DatabaseAddress address, boolean pooled, long found) {}

    /** @param writes whether, of several hosts, only one that takes writes will do */
    Endpoint(DatabaseAddress address, boolean writes) {
        this.address = address;
        this.writes = writes;
    }

    DatabaseAddress address() {
        return address;
    }

    boolean isPooled() {
        Way way = known;
        return way != null && way.pooled();
    }

    /** For a new connection. */
    synchronized CompletionStage<Way> way(Executor workers) {
        Way way = known;
        boolean several = address.hosts().size() > 1;
        if (way != null
                && (address.ways().size() == 1
                        || System.nanoTime() - way.found() < (several ? AMONG_HOSTS : ON_ONE_HOST).toNanos())) {
            return CompletableFuture.completedFuture(way);
        }
        if (search == null || search.isDone()) {
            search = CompletableFuture.supplyAsync(this::find, workers);
        }
        return way == null || several ? search : CompletableFuture.completedFuture(way);
    }

    /** Blocks. Throws with the reason of each way that was tried. */
    Way find() {
        String wanted = writes ? "primary" : address.option("target_session_attrs", "any");
        Set<String> reasons = new LinkedHashSet<>();
        Way second = null;
        for (DatabaseAddress one : address.ways()) {
            try (Connection connection = one.jdbc().getConnection()) {
                Way before = known;
                Way way = new Way(
                        one,
                        before != null && before.address().equals(one) ? before.pooled() : isPooled(connection),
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
            }
        }
        if (second == null) {
            throw new IllegalStateException(
                    "The database " + address + " cannot be used. " + String.join(" ", reasons));
        }
        known = second;
        return second;
    }

    /** A pooler makes up the process id that it tells a client at the login. */
    private static boolean isPooled(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement();
                ResultSet process = statement.executeQuery("select pg_backend_pid()")) {
            return process.next()
                    && process.getInt(1)
                            != connection.unwrap(PGConnection.class).getBackendPID();
        } finally {
            if (!connection.isClosed()) {
                connection.setAutoCommit(true);
            }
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
