package dev.forecheck.app.support;

import java.net.URI;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/** SQL on a server that a test has started. */
public final class Jdbc {
    private Jdbc() {}

    public static Connection connect(String url) throws SQLException {
        URI address = URI.create(url);
        String[] user = address.getUserInfo().split(":");
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + address.getPort() + address.getPath(), user[0], user[1]);
    }

    /** Runs them in one session, and returns the first value of the last one's result, or else no text. */
    public static String run(String url, String... statements) {
        try (Connection connection = connect(url);
                Statement statement = connection.createStatement()) {
            String value = "";
            for (String sql : statements) {
                value = statement.execute(sql) && statement.getResultSet().next()
                        ? statement.getResultSet().getString(1)
                        : "";
            }
            return value;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
