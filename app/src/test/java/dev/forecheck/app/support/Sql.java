package dev.forecheck.app.support;

import dev.forecheck.platform.database.Databases;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Looks at the {@code @QuarkusTest} application's database from outside. */
@Singleton
public class Sql {
    /** Leaves out the stored rules, which are read whenever their one-second cache has expired. */
    private static final String CALLS = "select coalesce(sum(calls), 0) from public.pg_stat_statements"
            + " where toplevel and query !~ 'pg_stat_statements|\\.rules r' and query !~* '^set [a-z_]+ ='"
            + " and dbid = (select oid from pg_database where datname = current_database())";

    private final Databases databases;

    Sql(Databases databases) {
        this.databases = databases;
    }

    /** The first value of the result, if there is one. */
    public String run(String sql) {
        try (Connection connection = databases.jdbc("sales").getConnection();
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

    /** Runs a statement in a transaction that keeps its locks until closed. */
    public AutoCloseable holding(String sql) throws SQLException {
        Connection connection = databases.jdbc("sales").getConnection();
        connection.setAutoCommit(false);
        connection.createStatement().execute(sql);
        return connection;
    }

    /** How many statements PostgreSQL itself counted during the action. */
    public long statementsOf(Runnable action) {
        run("create extension if not exists pg_stat_statements schema public");
        long before = Long.parseLong(run(CALLS));
        action.run();
        return Long.parseLong(run(CALLS)) - before;
    }
}
