package dev.forecheck.platform.http;

import dev.forecheck.platform.capacity.Heap;
import dev.forecheck.platform.capacity.Transit;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.net.impl.ConnectionBase;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Counts the answers that clients have yet to take against the budget, and disconnects those that lose their place. */
@Singleton
public class Deliveries {
    private static final int FILTER_PRIORITY = 2000;

    /** A place in this budget, whose loss ends the connection. */
    public static Transit.Hold hold(Transit budget, RoutingContext http) {
        return budget.hold(() -> disconnect(http));
    }

    /** At once: Vert.x would first wait for the client to take what has been written. */
    @SuppressWarnings("FutureReturnValueIgnored") // nobody waits for the close
    public static void disconnect(RoutingContext http) {
        connection(http).channelHandlerContext().close();
    }

    void register(@Observes Filters filters) {
        filters.register(
                http -> {
                    http.addEndHandler(ended -> trackUnsentBytes(http));
                    http.next();
                },
                FILTER_PRIORITY);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the listener is all that waits
    private static void trackUnsentBytes(RoutingContext http) {
        Channel channel = connection(http).channel();
        if (channel.isActive() && !channel.isWritable()) {
            Transit.Hold hold = hold(Heap.OUTGOING, http);
            hold.awaiting(channel.bytesBeforeWritable() + channel.config().getWriteBufferLowWaterMark());
            channel.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(sent -> hold.release());
        }
    }

    /** Vert.x has no public way to tell what an ended response has left unsent. */
    private static ConnectionBase connection(RoutingContext http) {
        return (ConnectionBase) http.request().connection();
    }
}
