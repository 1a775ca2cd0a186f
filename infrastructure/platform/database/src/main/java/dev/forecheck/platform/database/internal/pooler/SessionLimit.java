package dev.forecheck.platform.database.internal.pooler;

import dev.forecheck.platform.database.internal.address.DatabaseAddress;
import dev.forecheck.platform.database.internal.address.DatabaseEndpoint;
import dev.forecheck.platform.database.internal.address.DriverSettings;
import io.quarkus.logging.Log;
import java.net.SocketTimeoutException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Set;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Finds out how many clients a pooler serves at once. In session mode it lets a further one log in and then wait for
 * good, so a pool that is larger than the pooler's would fail under load while it looks healthy.
 */
public final class SessionLimit {
    private static final int PATIENCE_SECONDS = 2;
    private static final int SMALLEST_POOL = 2;

    private SessionLimit() {}

    /** The size that the pool of one of so many contexts can have. Blocks. */
    public static int fit(int size, int contexts, DatabaseAddress pooler) {
        PGSimpleDataSource source = new DriverSettings(pooler).jdbc();
        source.setSocketTimeout(PATIENCE_SECONDS);
        int sessions = count(source, size * contexts, null, new HashSet<>());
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

    /**
     * Connects until one client is kept waiting while the one before is still served. All that are wanted if that never
     * happens: transaction mode gives two clients the same server process, and when it is busy it keeps both waiting.
     */
    private static int count(DataSource source, int wanted, @Nullable Connection before, Set<Integer> processes) {
        try (Connection next = source.getConnection()) {
            return processes.add(DatabaseEndpoint.serverProcess(next)) && processes.size() < wanted
                    ? count(source, wanted, next, processes)
                    : wanted;
        } catch (SQLException failed) {
            return failed.getCause() instanceof SocketTimeoutException && isServed(before) ? processes.size() : wanted;
        }
    }

    private static boolean isServed(@Nullable Connection client) {
        try {
            return client != null && client.isValid(1);
        } catch (SQLException failed) {
            return false;
        }
    }
}
