package dev.forecheck.platform.database;

import dev.forecheck.platform.database.internal.client.Timeouts;
import dev.forecheck.platform.database.internal.pool.ConnectionWatchdog;
import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.SqlClient;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.Tuple;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs SQL for one bounded context. A statement fails with a {@link Conflict} if it violates a constraint or deadlocks,
 * and with a 503 if the database is unavailable.
 */
public final class UnitOfWork {
    /**
     * The platform's writes use two PostgreSQL settings to tell triggers to skip the audit entry, and to skip the
     * business checks for a historical record (one written with {@code history=true}). This script resets both, so that
     * the triggers apply to the transaction's later statements again.
     */
    static final String RESET_TRIGGER_FLAGS = "set local forecheck.audited = off; set local forecheck.history = off";

    private final SqlClient client;
    private final Supplier<Uni<Void>> beforeStatement;
    private Duration callTimeout = Timeouts.DATABASE_CALL;
    private boolean rollbackOnly;
    private boolean closed;
    private boolean mayHaveWritten;
    private @Nullable Throwable failure;

    UnitOfWork(SqlClient client) {
        this(client, Uni.createFrom()::voidItem);
    }

    UnitOfWork(SqlClient client, Supplier<Uni<Void>> beforeStatement) {
        this.beforeStatement = beforeStatement;
        this.client = client;
    }

    /**
     * Runs a prepared statement. An array argument is bound as one parameter, for use in {@code = any($1)} or
     * {@code unnest($1)}.
     */
    public Uni<RowSet<Row>> query(String sql, @Nullable Object... arguments) {
        return query(sql, Tuple.wrap(Arrays.asList(arguments)));
    }

    public Uni<RowSet<Row>> query(String sql, Tuple arguments) {
        Uni<RowSet<Row>> statement = run(connection -> {
            recordStatement(sql);
            return connection.preparedQuery(sql).execute(arguments);
        });
        return client instanceof Pool ? statement : flush().chain(() -> statement);
    }

    /**
     * Reads a result of any size through a cursor, and passes it to the reader in pages of 2,000 rows. The last page is
     * empty. A cursor needs an open transaction.
     */
    public Uni<Void> eachPage(String sql, Tuple arguments, Function<RowSet<Row>, Uni<Void>> reader) {
        return execute("set local enable_seqscan = on; set local cursor_tuple_fraction = 1")
                .chain(() -> query("declare pages no scroll cursor for " + sql, arguments))
                .chain(() -> Multi.createBy()
                        .repeating()
                        .uni(() -> run(connection -> connection
                                        .query("fetch 2000 from pages")
                                        .execute())
                                .call(reader::apply))
                        .whilst(rows -> rows.size() > 0)
                        .onItem()
                        .ignoreAsUni())
                .chain(() -> executeWithoutFlush("close pages"));
    }

    /** Runs one or more statements that have no parameters. The script must never contain text from a user. */
    public Uni<Void> execute(String script) {
        return flush().invoke(() -> mayHaveWritten = true).chain(() -> executeWithoutFlush(script));
    }

    /**
     * Takes an exclusive advisory lock until the transaction ends. Transactions that use the same lock name therefore
     * run one after the other, across all replicas of the service.
     */
    public Uni<Void> lock(String name) {
        return query("select pg_advisory_xact_lock(hashtextextended($1, 0))", name)
                .replaceWithVoid();
    }

    /** Sets the timeout for each further statement of this transaction, and for each pause between two statements. */
    public Uni<Void> allow(Duration timeout) {
        setCallTimeout(timeout.plus(Timeouts.DATABASE_CALL));
        return execute("set local statement_timeout = %1$s; set local idle_in_transaction_session_timeout = %1$s"
                .formatted(timeout.toMillis()));
    }

    /** Marks the transaction so that it ends with a rollback even if its work succeeds. */
    public void rollbackOnly() {
        rollbackOnly = true;
    }

    public boolean isRollbackOnly() {
        return rollbackOnly;
    }

    /**
     * Notes that a statement runs in this transaction, in order to know later whether the transaction may have changed
     * a row. Any statement that does not begin with {@code select} counts as a write.
     */
    void recordStatement(String sql) {
        mayHaveWritten |= !sql.regionMatches(true, 0, "select ", 0, "select ".length());
    }

    boolean mayHaveWritten() {
        return mayHaveWritten;
    }

    /**
     * Prepares the transaction for an SQL statement, above all by flushing the Hibernate session, so that the statement
     * sees the session's pending changes.
     */
    Uni<Void> flush() {
        return Uni.createFrom().deferred(beforeStatement::get);
    }

    /** Runs a script, such as {@code begin} or {@code commit}, without first flushing the Hibernate session. */
    Uni<Void> executeWithoutFlush(String script) {
        return run(connection -> connection.query(script).execute()).replaceWithVoid();
    }

    /**
     * Runs the work inside a savepoint. If the work fails with anything but a 503, only its own changes are rolled
     * back, and the transaction can continue.
     */
    <T> Uni<T> savepoint(Supplier<Uni<T>> work) {
        return executeWithoutFlush("savepoint attempt")
                .chain(() -> Uni.createFrom()
                        .<T>deferred(work::get)
                        .onFailure(refusal -> !(refusal instanceof Problem problem && problem.status() == 503))
                        .call(() -> executeWithoutFlush("rollback to attempt; release attempt")
                                .invoke(() -> failure = null)))
                .call(() -> executeWithoutFlush("release attempt; " + RESET_TRIGGER_FLAGS));
    }

    Uni<Void> commitOrRollBack() {
        // An earlier failure is reported here, because PostgreSQL answers the commit of a failed transaction with a
        // silent rollback.
        return failure != null && !rollbackOnly
                ? Uni.createFrom().failure(failure)
                : executeWithoutFlush(rollbackOnly ? "rollback" : "commit");
    }

    void close() {
        closed = true;
        setCallTimeout(Timeouts.DATABASE_CALL);
    }

    private void setCallTimeout(Duration timeout) {
        if (!timeout.equals(callTimeout) && client instanceof SqlConnection connection) {
            ConnectionWatchdog.setResponseTimeout(connection, timeout);
        }
        callTimeout = timeout;
    }

    private Uni<RowSet<Row>> run(Function<SqlClient, Future<RowSet<Row>>> statement) {
        // The statement runs through withConnection, because the timer of the pool's own execute method keeps running
        // after the pool has rejected a statement, and then logs an error.
        Supplier<Future<RowSet<Row>>> call =
                () -> client instanceof Pool pool ? pool.withConnection(statement::apply) : statement.apply(client);
        return Uni.createFrom()
                .deferred(() -> closed
                        ? Uni.createFrom().<RowSet<Row>>failure(new IllegalStateException("The transaction has ended"))
                        : Deadline.of(call, callTimeout, lateResult -> {}))
                .onFailure()
                .invoke(failed -> failure = failure == null ? failed : failure);
    }
}
