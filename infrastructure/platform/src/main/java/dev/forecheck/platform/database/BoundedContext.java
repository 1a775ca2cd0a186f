package dev.forecheck.platform.database;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.SqlConnection;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/**
 * A context's persistence unit and pool. Its name is also that of its schema, its routes' prefix and its roles. Each
 * context declares one singleton of this type.
 */
public abstract class BoundedContext {
    private static final int MOST_ATTEMPTS = 6;

    private final String name;
    private final Pool pool;
    private final Mutiny.SessionFactory sessions;

    protected BoundedContext(String name, Pool pool, Mutiny.SessionFactory sessions) {
        this.name = name;
        this.pool = pool;
        this.sessions = sessions;
    }

    public final String name() {
        return name;
    }

    /**
     * The transaction that the current request has open here, or else one statement at a time. Going through this
     * means never waiting for a second connection while holding one.
     */
    public final UnitOfWork work() {
        UnitOfWork open = open();
        return open != null ? open : new UnitOfWork(pool);
    }

    public final boolean inTransaction() {
        return open() != null;
    }

    /** Joins the open transaction if there is one. Once begun it ends by itself, even if the subscriber goes away. */
    public final <T> Uni<T> transaction(Function<UnitOfWork, Uni<T>> action) {
        return Uni.createFrom().deferred(() -> {
            UnitOfWork open = open();
            if (open != null) {
                return action.apply(open);
            }
            return Deadline.uninterrupted(Deadline.of(pool::getConnection, UnitOfWork.PATIENCE, SqlConnection::close)
                    .chain(connection -> transact(connection, action)));
        });
    }

    /**
     * Repeats checks and write together when the write loses a race at a constraint. The checks then see the winner, so
     * the loser gets the ordinary field error. Inside a transaction, retrying is left to whoever opened it.
     */
    public final <T> Uni<T> retrying(Supplier<Uni<T>> attempt) {
        return Uni.createFrom().deferred(() -> {
            Uni<T> once = Uni.createFrom().deferred(attempt::get);
            return inTransaction()
                    ? once
                    : once.onFailure(Conflict.class)
                            .retry()
                            .atMost(MOST_ATTEMPTS - 1)
                            .onFailure(Conflict.class)
                            .transform(Problem::unavailable);
        });
    }

    /** Reads through Hibernate Reactive, on a connection of its own. */
    public final <T> Uni<T> read(Function<Mutiny.Session, Uni<T>> query) {
        return read(() -> sessions.withSession(session -> query.apply(session.setDefaultReadOnly(true))));
    }

    /** Gives a read through Panache the same deadline and errors. */
    public final <T> Uni<T> read(Supplier<Uni<T>> query) {
        return Uni.createFrom().deferred(() -> {
            if (inTransaction()) {
                throw new IllegalStateException("A read inside a transaction would wait for a second connection");
            }
            return Deadline.of(query, UnitOfWork.PATIENCE);
        });
    }

    final boolean owns(Class<?> entity) {
        return sessions.getMetamodel().getEntities().stream().anyMatch(type -> type.getJavaType() == entity);
    }

    private <T> Uni<T> transact(SqlConnection connection, Function<UnitOfWork, Uni<T>> action) {
        Context request = requireNonNull(Vertx.currentContext(), "A transaction needs a Vert.x context");
        UnitOfWork work = new UnitOfWork(connection);
        request.putLocal(this, work);
        return work.execute("begin")
                .chain(() -> action.apply(work))
                .call(work::finish)
                .onItemOrFailure()
                .invoke((result, failure) -> {
                    request.removeLocal(this);
                    work.close();
                    if (failure == null) {
                        connection.close();
                    } else {
                        // Not awaited: the server may hang, and the connection stays out of the pool until it answers.
                        connection.query("rollback").execute().onComplete(any -> connection.close());
                    }
                });
    }

    private @Nullable UnitOfWork open() {
        Context request = Vertx.currentContext();
        return request == null ? null : request.getLocal(this);
    }
}
