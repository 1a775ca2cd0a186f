package dev.forecheck.testing;

import static java.util.Objects.requireNonNull;
import static org.awaitility.Awaitility.await;

import dev.forecheck.platform.database.Databases;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Accesses the database of the {@code @QuarkusTest} application directly over JDBC, bypassing the application's API.
 */
public class Sql {
    /**
     * This query counts the statements that PostgreSQL has executed in the test database. It leaves out reads of the
     * stored rules, which occur unpredictably whenever their one-second cache has expired.
     */
    private static final String CALLS = "select coalesce(sum(calls), 0) from public.pg_stat_statements"
            + " where toplevel and query !~ 'pg_stat_statements|\\.rules r' and query !~* '^set [a-z_]+ ='"
            + " and dbid = (select oid from pg_database where datname = current_database())";

    private final Databases databases;

    public Sql(Databases databases) {
        this.databases = databases;
    }

    /** Executes a statement and returns the first column of its first row, or null if it returns no rows. */
    public @Nullable String run(String sql) {
        try (Connection connection = databases.jdbc("any").getConnection();
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return null;
            }
            ResultSet result = statement.getResultSet();
            return result.next() ? result.getString(1) : null;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Represents an open transaction of another database client, which competes with the application for locks. Closing
     * it without a commit rolls it back.
     */
    public static final class Rival implements AutoCloseable {
        private final Connection connection;

        private Rival(Connection connection) {
            this.connection = connection;
        }

        public void commit() throws SQLException {
            connection.commit();
        }

        @Override
        public void close() {
            try {
                connection.close();
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** Executes a statement in a new transaction and leaves that open, so that it keeps its locks until it is ended. */
    public Rival holding(String sql) {
        try {
            Connection connection = databases.jdbc("any").getConnection();
            connection.setAutoCommit(false);
            connection.createStatement().execute(sql);
            return new Rival(connection);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the text of every row of every table in the database, as a dump would hold it. */
    public String dump() {
        return requireNonNull(run("""
                select string_agg(query_to_xml(format('select t::text from %I.%I t', schemaname, tablename), false, false, '')::text, '')
                from pg_tables where schemaname not in ('pg_catalog', 'information_schema')"""));
    }

    /** Blocks until at least this many statements are waiting for a database lock, and fails after one minute. */
    public void awaitWaiting(int count) {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> number("select count(*) from pg_stat_activity where wait_event_type = 'Lock'") >= count);
    }

    /**
     * Runs the action and returns the number of SQL statements that PostgreSQL's {@code pg_stat_statements} counted
     * meanwhile.
     */
    public long statementsOf(Runnable action) {
        run("create extension if not exists pg_stat_statements schema public");
        long before = number(CALLS);
        action.run();
        return number(CALLS) - before;
    }

    private long number(String sql) {
        return Long.parseLong(requireNonNull(run(sql)));
    }
}
