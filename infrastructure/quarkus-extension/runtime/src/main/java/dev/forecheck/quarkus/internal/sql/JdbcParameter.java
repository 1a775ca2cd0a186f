package dev.forecheck.quarkus.internal.sql;

import java.sql.PreparedStatement;
import java.sql.SQLException;

/** A parameter that knows how it is set in a JDBC statement. */
public interface JdbcParameter {
    void bind(PreparedStatement statement, int position) throws SQLException;
}
