package dev.forecheck.quarkus.internal.sql;

import java.sql.PreparedStatement;
import java.sql.SQLException;

/** A statement parameter that can set itself in a JDBC prepared statement. */
public interface JdbcParameter {
    void bind(PreparedStatement statement, int position) throws SQLException;
}
