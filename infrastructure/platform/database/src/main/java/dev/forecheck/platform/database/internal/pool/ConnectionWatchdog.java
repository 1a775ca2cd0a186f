package dev.forecheck.platform.database.internal.pool;

import dev.forecheck.platform.database.internal.client.Timeouts;
import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.timeout.IdleStateHandler;
import io.netty.util.AttributeKey;
import io.vertx.core.Future;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.DatabaseException;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.impl.SocketConnectionBase;
import io.vertx.sqlclient.impl.SqlConnectionInternal;
import io.vertx.sqlclient.impl.command.CommandBase;
import io.vertx.sqlclient.impl.command.CommandResponse;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Closes a connection that a failover has made useless: its server has stopped answering, or has become a standby. The
 * pg client would keep either in the pool, for hours or for good. It offers no way to the socket but its internal types.
 */
public final class ConnectionWatchdog extends ChannelDuplexHandler {
    private static final AttributeKey<Duration> RESPONSE_TIMEOUT =
            AttributeKey.valueOf(ConnectionWatchdog.class, "responseTimeout");

    private static final String READ_ONLY_SQL_STATE = "25006";

    /** The caller's own deadline comes first. */
    private static final Duration GRACE_PERIOD = Duration.ofSeconds(2);

    private int pendingCommands;
    private long waitingSince;

    private ConnectionWatchdog() {}

    /** Bounds the login, which comes before {@link #install}. */
    static PgConnectOptions withLoginTimeout(PgConnectOptions options) {
        return options.setIdleTimeout((int) Timeouts.DATABASE_CALL.toSeconds());
    }

    /**
     * The pg client ends a login only once the server hangs up, and its place in the pool would stay taken.
     *
     * @param openLoginPermits how many more may be left open that way
     */
    static Future<SqlConnection> abandonSlowLogin(Future<SqlConnection> login, Semaphore openLoginPermits) {
        if (!openLoginPermits.tryAcquire()) {
            return login;
        }
        return login.andThen(any -> openLoginPermits.release())
                .timeout(Timeouts.DATABASE_CALL.plus(GRACE_PERIOD).toMillis(), TimeUnit.MILLISECONDS)
                .onFailure(any -> login.onSuccess(SqlConnection::close));
    }

    /** Takes a new connection, and hands it on to the pool. */
    static void install(SqlConnection connection) {
        setResponseTimeout(connection, Timeouts.DATABASE_CALL);
        channel(connection)
                .pipeline()
                .addAfter("codec", "watchdog", new ConnectionWatchdog())
                .remove(IdleStateHandler.class);
        connection.close();
    }

    public static void setResponseTimeout(SqlConnection connection, Duration timeout) {
        channel(connection).attr(RESPONSE_TIMEOUT).set(timeout.plus(GRACE_PERIOD));
    }

    @Override
    public void handlerAdded(ChannelHandlerContext context) {
        checkPeriodically(context);
    }

    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) throws Exception {
        if (message instanceof CommandBase<?> && pendingCommands++ == 0) {
            waitingSince = System.nanoTime();
        }
        super.write(context, message, promise);
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) throws Exception {
        if (message instanceof CommandResponse<?> response) {
            pendingCommands--;
            waitingSince = System.nanoTime();
            if (response.toAsyncResult().cause() instanceof DatabaseException refused
                    && READ_ONLY_SQL_STATE.equals(refused.getSqlState())) {
                closeSocket(context);
            }
        }
        super.channelRead(context, message);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // nobody waits for either
    private void checkPeriodically(ChannelHandlerContext context) {
        if (pendingCommands > 0
                && System.nanoTime() - waitingSince
                        > context.channel().attr(RESPONSE_TIMEOUT).get().toNanos()) {
            closeSocket(context);
        } else if (context.channel().isActive()) {
            context.executor().schedule(() -> checkPeriodically(context), 1, TimeUnit.SECONDS);
        }
    }

    /** Closes the socket itself. The protocol's codec would only say goodbye and wait for the server to hang up. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the close.
    private static void closeSocket(ChannelHandlerContext context) {
        context.pipeline().firstContext().close();
    }

    private static Channel channel(SqlConnection connection) {
        SocketConnectionBase physical = (SocketConnectionBase)
                ((SqlConnectionInternal) connection).unwrap().unwrap();
        return physical.socket().channelHandlerContext().channel();
    }
}
