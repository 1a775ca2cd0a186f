package dev.forecheck.platform.database;

import dev.forecheck.platform.database.internal.client.SuppliedPool;
import dev.forecheck.platform.database.internal.client.Timeouts;
import dev.forecheck.platform.database.internal.pool.ContextPools;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.TransactionPropagation;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Implements the pool that a bounded context hands to Quarkus. It takes each connection from the current tenant's pool,
 * and registers the connection that Hibernate takes as the request's {@link RequestConnection}.
 */
final class RequestPool extends SuppliedPool {
    private final ContextPools pools;
    private final String context;
    private final Supplier<Uni<Void>> afterHibernateWrites;

    /**
     * Creates the pool of one bounded context.
     *
     * @param afterHibernateWrites runs before a commit if Hibernate has changed rows with statements of its own
     */
    RequestPool(ContextPools pools, String context, Supplier<Uni<Void>> afterHibernateWrites) {
        super(
                () -> pools.current().getConnection(),
                () -> pools.ofDefaultTenant().size(),
                () -> pools.ofDefaultTenant().close());
        this.pools = pools;
        this.context = context;
        this.afterHibernateWrites = afterHibernateWrites;
    }

    @Override
    public Future<SqlConnection> getConnection() {
        if (!VertxContext.isOnDuplicatedContext()) {
            return super.getConnection();
        }
        Context request = Vertx.currentContext();
        return Deadline.toFuture(Deadline.of(super::getConnection, Timeouts.DATABASE_CALL, SqlConnection::close))
                .map(connection -> RequestConnection.bind(connection, request, context, afterHibernateWrites));
    }

    /**
     * The methods {@code withConnection} and {@code withTransaction} go straight to the tenant's pool. The inherited
     * ones would call {@link #getConnection()}, which would make a briefly borrowed connection the request's own.
     */
    @Override
    public <T> Future<T> withConnection(Function<SqlConnection, Future<T>> work) {
        return pools.current().withConnection(work);
    }

    @Override
    public <T> Future<T> withTransaction(Function<SqlConnection, Future<T>> work) {
        return pools.current().withTransaction(work);
    }

    @Override
    public <T> Future<T> withTransaction(TransactionPropagation propagation, Function<SqlConnection, Future<T>> work) {
        return pools.current().withTransaction(propagation, work);
    }
}
