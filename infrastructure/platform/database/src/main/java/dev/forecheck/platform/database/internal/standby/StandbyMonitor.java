package dev.forecheck.platform.database.internal.standby;

import dev.forecheck.platform.database.StandbyState;
import io.quarkus.logging.Log;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.sqlclient.DatabaseException;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.Row;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Watches how far a standby is behind. It notes the primary's position in the log each second: the standby is as old as
 * the latest note that it has reached. The time of its last commit would not do alone, as that also ages while nobody writes.
 */
public final class StandbyMonitor implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final String WRITTEN = "select (pg_current_wal_flush_lsn() - '0/0')::int8";
    private static final String ORIGIN = "select system_identifier from pg_control_system()";
    private static final String REPLAYED =
            "select (pg_last_wal_replay_lsn() - '0/0')::int8, extract(epoch from now() - pg_last_xact_replay_timestamp())::float8";

    private final Vertx vertx;
    private final String name;
    private final Pool primary;
    private final Pool standby;
    private final Duration mostLag;
    private final Deque<Note> notes = new ArrayDeque<>();
    private Instant reached = Instant.EPOCH;
    private volatile StandbyState state = StandbyState.DOWN;
    private volatile boolean closed;
    private boolean looked;

    /** Null until both have answered. */
    private @Nullable Boolean copiesPrimary;

    private record Note(Instant time, long position) {}

    public StandbyMonitor(Vertx vertx, String name, Pool primary, Pool standby, Duration mostLag) {
        this.vertx = vertx;
        this.name = name;
        this.primary = primary;
        this.standby = standby;
        this.mostLag = mostLag;
        vertx.setTimer(1, id -> look());
    }

    public StandbyState state() {
        return state;
    }

    @Override
    public void close() {
        closed = true;
    }

    private void look() {
        Instant now = Instant.now();
        notes.removeIf(note -> note.time().isBefore(now.minus(mostLag)));
        ask(primary, WRITTEN)
                .andThen(written -> {
                    if (written.succeeded()) {
                        notes.add(new Note(now, written.result().getLong(0)));
                    }
                })
                .transform(any -> ask(standby, REPLAYED))
                .compose(replayed -> compareOrigins().map(replayed))
                .onComplete(replayed -> {
                    StandbyState found = replayed.succeeded() ? judge(replayed.result()) : StandbyState.DOWN;
                    if ((found != state || !looked) && !closed) {
                        Log.infof("The standby %s is %s", name, found);
                    }
                    state = found;
                    looked = true;
                    if (!closed) {
                        vertx.setTimer(1000, id -> look());
                    }
                });
    }

    /** The standby of another server would look fresh whenever that one commits. A provider may hide the origin. */
    private Future<Void> compareOrigins() {
        if (copiesPrimary != null) {
            return Future.succeededFuture();
        }
        return ask(primary, ORIGIN)
                .compose(own -> ask(standby, ORIGIN).map(other -> own.getLong(0).equals(other.getLong(0))))
                .transform(same -> {
                    if (same.succeeded()
                            || (same.cause() instanceof DatabaseException refused
                                    && refused.getSqlState().startsWith("42"))) {
                        copiesPrimary = same.failed() || same.result();
                    }
                    if (Boolean.FALSE.equals(copiesPrimary)) {
                        Log.warnf("The standby %s is not used, since it is no copy of that context's server", name);
                    }
                    return Future.succeededFuture();
                });
    }

    /** A server that has never replayed a log is a copy that nothing keeps up to date. */
    private StandbyState judge(Row replayed) {
        Long position = replayed.getLong(0);
        Double age = replayed.getDouble(1);
        if (position == null || Boolean.FALSE.equals(copiesPrimary)) {
            return StandbyState.BEHIND;
        }
        reached = Stream.concat(
                        notes.stream()
                                .filter(note -> note.position() <= position)
                                .map(Note::time),
                        Stream.of(reached, age == null ? reached : Instant.now().minusMillis((long) (1000 * age))))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return reached.isBefore(Instant.now().minus(mostLag)) ? StandbyState.BEHIND : StandbyState.IN_USE;
    }

    private static Future<Row> ask(Pool pool, String sql) {
        return pool.withConnection(connection -> connection.query(sql).execute())
                .timeout(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .map(rows -> rows.iterator().next());
    }
}
