package dev.forecheck.platform.database;

import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.util.AttributeKey;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.impl.SocketConnectionBase;
import io.vertx.sqlclient.impl.SqlConnectionInternal;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * Closes a connection whose server has stopped answering. The pg client has no such timeout, so after a failover the
 * connections to the vanished server would fill the pool until TCP gave up on them, which can take hours.
 */
final class Watchdog extends ChannelDuplexHandler {
    private static final AttributeKey<Duration> PATIENCE = AttributeKey.valueOf(Watchdog.class, "patience");

    /** The caller's own deadline comes first. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private boolean awaitingAnswer;
    private long askedAt;

    private Watchdog() {}

    /** Takes a new connection, and hands it on to the pool. */
    static void guard(SqlConnection connection) {
        allow(connection, UnitOfWork.PATIENCE);
        channel(connection).pipeline().addFirst(new Watchdog());
        connection.close();
    }

    static void allow(SqlConnection connection, Duration patience) {
        channel(connection).attr(PATIENCE).set(patience.plus(GRACE));
    }

    @Override
    public void handlerAdded(ChannelHandlerContext context) {
        patrol(context);
    }

    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) throws Exception {
        if (!awaitingAnswer) {
            awaitingAnswer = true;
            askedAt = System.nanoTime();
        }
        super.write(context, message, promise);
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) throws Exception {
        awaitingAnswer = false;
        super.channelRead(context, message);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // nobody waits for either
    private void patrol(ChannelHandlerContext context) {
        if (awaitingAnswer
                && System.nanoTime() - askedAt
                        > context.channel().attr(PATIENCE).get().toNanos()) {
            context.close();
        } else if (context.channel().isActive()) {
            context.executor().schedule(() -> patrol(context), 1, TimeUnit.SECONDS);
        }
    }

    /** The pg client's public API has no way to the socket. */
    private static Channel channel(SqlConnection connection) {
        SocketConnectionBase physical = (SocketConnectionBase)
                ((SqlConnectionInternal) connection).unwrap().unwrap();
        return physical.socket().channelHandlerContext().channel();
    }
}
