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

/** Runs SQL for one context. It fails with a {@link Conflict}, or with a 503 when the database cannot answer. */
public final class UnitOfWork {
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

    /** An array argument is one parameter, for {@code = any($1)} or {@code unnest($1)}. */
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

    /** Hands over a result of any size, some thousand rows at a time and last with none. It needs a transaction. */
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

    /** Statements without parameters, so never with a user's text. */
    public Uni<Void> execute(String script) {
        return flush().invoke(() -> mayHaveWritten = true).chain(() -> executeWithoutFlush(script));
    }

    /** Makes transactions that name the same lock take turns, across all replicas. */
    public Uni<Void> lock(String name) {
        return query("select pg_advisory_xact_lock(hashtextextended($1, 0))", name)
                .replaceWithVoid();
    }

    /** Lets each further statement of this transaction, and each pause between two, take this long. */
    public Uni<Void> allow(Duration timeout) {
        setCallTimeout(timeout.plus(Timeouts.DATABASE_CALL));
        return execute("set local statement_timeout = %1$s; set local idle_in_transaction_session_timeout = %1$s"
                .formatted(timeout.toMillis()));
    }

    /** Ends the transaction with a rollback although it succeeds. */
    public void rollbackOnly() {
        rollbackOnly = true;
    }

    public boolean isRollbackOnly() {
        return rollbackOnly;
    }

    /** Notes a statement of this transaction. Any statement but a plain select counts as a write. */
    void recordStatement(String sql) {
        mayHaveWritten |= !sql.regionMatches(true, 0, "select ", 0, "select ".length());
    }

    boolean mayHaveWritten() {
        return mayHaveWritten;
    }

    Uni<Void> flush() {
        return Uni.createFrom().deferred(beforeStatement::get);
    }

    /** Without a flush. */
    Uni<Void> executeWithoutFlush(String script) {
        return run(connection -> connection.query(script).execute()).replaceWithVoid();
    }

    /** If the work is refused, the transaction goes on without it. */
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
        // PostgreSQL answers the commit of a failed transaction with a silent rollback.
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
        // Not the pool's own execute, whose timer outlives a refusal and then logs an error.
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
