package dev.forecheck.platform.database;

import io.quarkus.logging.Log;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.Set;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Finds out how many clients a pooler serves at once. In session mode it lets a further one log in and then wait for
 * good, so a pool that is larger than the pooler's would fail under load while it looks healthy.
 */
final class SessionLimit {
    private static final int PATIENCE_SECONDS = 2;
    private static final int SMALLEST_POOL = 2;

    private SessionLimit() {}

    /** The size that the pool of one of so many contexts can have. Blocks. */
    static int fit(int size, int contexts, DatabaseAddress pooler) {
        int sessions = count(pooler, size * contexts);
        int fitting = sessions / contexts;
        String advice =
                "The pooler before %s has %s free sessions, where %s are wanted. Raise its default_pool_size, or set pool_mode to transaction."
                        .formatted(pooler, sessions, size * contexts);
        if (fitting < Math.min(size, SMALLEST_POOL)) {
            throw new IllegalStateException(advice);
        }
        if (fitting < size) {
            Log.warnf("%s Until then, a context uses %s connections.", advice, fitting);
        }
        return fitting;
    }

    /** Two clients that get the same server process show transaction mode, which serves any number. */
    private static int count(DatabaseAddress pooler, int wanted) {
        PGSimpleDataSource source = pooler.jdbc();
        source.setSocketTimeout(PATIENCE_SECONDS);
        return count(source, wanted, new HashSet<>());
    }

    private static int count(DataSource source, int wanted, Set<Integer> processes) {
        try (Connection held = source.getConnection();
                Statement statement = held.createStatement();
                ResultSet process = statement.executeQuery("select pg_backend_pid()")) {
            process.next();
            return processes.add(process.getInt(1)) && processes.size() < wanted
                    ? count(source, wanted, processes)
                    : wanted;
        } catch (SQLException keptWaiting) {
            return processes.size();
        }
    }
}
