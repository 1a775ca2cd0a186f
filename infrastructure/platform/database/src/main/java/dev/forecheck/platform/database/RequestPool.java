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
 * The pool that a context hands to Quarkus. It takes each connection from the current tenant's pool, and makes the one
 * that Hibernate takes the request's {@link RequestConnection}.
 */
final class RequestPool extends SuppliedPool {
    private final ContextPools pools;
    private final String context;
    private final Supplier<Uni<Void>> afterHibernateWrites;

    /** @param afterHibernateWrites runs before a commit if Hibernate itself has changed rows */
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
        return RequestConnection.future(Deadline.of(super::getConnection, Timeouts.DATABASE_CALL, SqlConnection::close))
                .map(connection -> new RequestConnection(connection, afterHibernateWrites).bindTo(request, context));
    }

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
