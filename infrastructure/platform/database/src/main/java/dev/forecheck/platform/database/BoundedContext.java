package dev.forecheck.platform.database;

import dev.forecheck.platform.database.internal.client.Timeouts;
import dev.forecheck.platform.database.internal.standby.StandbyReads;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Pool;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * A context's persistence unit and pool. Its name is also that of its schema, its routes' prefix and its roles. Each
 * context declares one singleton of this type.
 */
public abstract class BoundedContext {
    private final String name;
    private final Pool pool;
    private final Mutiny.SessionFactory sessions;
    private final ConflictRetry conflictRetry = new ConflictRetry();

    protected BoundedContext(String name, Pool pool, Mutiny.SessionFactory sessions) {
        this.name = name;
        this.pool = pool;
        this.sessions = sessions;
    }

    public final String name() {
        return name;
    }

    /**
     * The connection that the current request has here, with its transaction, or else one statement at a time. Going
     * through this means never waiting for a second connection while holding one.
     */
    public final UnitOfWork work() {
        RequestConnection connection = RequestConnection.heldIn(name);
        return connection == null ? new UnitOfWork(pool) : connection.work(sessions.getCurrentSession());
    }

    public final boolean holdsConnection() {
        return RequestConnection.heldIn(name) != null;
    }

    public final boolean inTransaction() {
        RequestConnection connection = RequestConnection.heldIn(name);
        return connection != null && connection.inTransaction();
    }

    /** The transaction of {@code @WithTransaction}. Once begun it ends by itself, even if the subscriber goes away. */
    public final <T> Uni<T> transaction(Function<UnitOfWork, Uni<T>> action) {
        return Uni.createFrom()
                .deferred(() -> inTransaction()
                        ? action.apply(work())
                        : Deadline.uninterrupted(() -> sessions.withTransaction(session -> action.apply(work()))));
    }

    /**
     * Repeats checks and write together when the write loses a race at a constraint. The checks then see the winner, so
     * the loser gets the ordinary field error. Inside a transaction, only this work is undone.
     */
    public final <T> Uni<T> retrying(Supplier<Uni<T>> attempt) {
        return Uni.createFrom()
                .deferred(() -> inTransaction()
                        ? conflictRetry.insideTransaction(work(), attempt)
                        : conflictRetry.withRetries(attempt));
    }

    /** Reads through Hibernate Reactive, in the request's session if it has one. */
    public final <T> Uni<T> read(Function<Mutiny.Session, Uni<T>> query) {
        return read(() -> {
            boolean ownsSession = !holdsConnection();
            return sessions.withSession(
                    session -> query.apply(ownsSession ? session.setDefaultReadOnly(true) : session));
        });
    }

    /**
     * The same for a query that may have to go through a whole table. Other statements are kept from that, since their
     * plans are cached.
     */
    public final <T> Uni<T> scanning(Function<Mutiny.Session, Uni<T>> query) {
        return Uni.createFrom()
                .deferred(() -> holdsConnection()
                        ? read(query)
                        : transaction(work -> work.execute(
                                        "set local enable_seqscan = on; set local random_page_cost = 4")
                                .chain(() -> read(session -> query.apply(session.setDefaultReadOnly(true))))));
    }

    /**
     * Reads from the standby, if there is one and it is fit. The work may be run a second time on the primary, so it must
     * change nothing, and send nothing before its last read. A request that holds a connection stays on that.
     */
    public final <T> Uni<T> reporting(Supplier<Uni<T>> work) {
        return Uni.createFrom()
                .deferred(() -> holdsConnection()
                        ? work.get()
                        : StandbyReads.preferringStandby(
                                name, () -> holdsConnection() || sessions.getCurrentSession() != null, work));
    }

    /** Gives a read through Panache the same deadline and errors. */
    public final <T> Uni<T> read(Supplier<Uni<T>> query) {
        return Deadline.of(
                () -> StandbyReads.trackRead(RequestConnection.future(Deadline.uninterrupted(query))),
                Timeouts.DATABASE_CALL,
                lateResult -> {});
    }

    public final Mutiny.SessionFactory sessions() {
        return sessions;
    }

    final boolean owns(Class<?> entity) {
        return sessions.getMetamodel().getEntities().stream().anyMatch(type -> type.getJavaType() == entity);
    }
}
