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

/**
 * Counts the responses that clients have not yet read against {@link Heap#OUTGOING}, and disconnects the clients that
 * this budget evicts. Only the platform needs this class.
 */
@Singleton
public class Deliveries {
    /**
     * The filter that tracks unread responses has a high priority, so that it runs before any other filter can send a
     * response.
     */
    private static final int FILTER_PRIORITY = 2000;

    /**
     * Creates a reservation for this client in the given budget of memory or slots. If the budget evicts the client to
     * make room for others, its connection is closed.
     */
    public static Transit.Hold hold(Transit budget, RoutingContext http) {
        return budget.hold(() -> disconnect(http));
    }

    /**
     * Closes the client's connection at once. Closing it through Vert.x would first wait for the client to read what
     * has been written.
     */
    // The future is ignored because no caller waits for the connection to close.
    @SuppressWarnings("FutureReturnValueIgnored")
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

    // The future is ignored because its listener does all that is needed once the response is sent.
    @SuppressWarnings("FutureReturnValueIgnored")
    private static void trackUnsentBytes(RoutingContext http) {
        Channel channel = connection(http).channel();
        if (channel.isActive() && !channel.isWritable()) {
            Transit.Hold hold = hold(Heap.OUTGOING, http);
            hold.awaiting(channel.bytesBeforeWritable() + channel.config().getWriteBufferLowWaterMark());
            channel.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(sent -> hold.release());
        }
    }

    /**
     * Returns the internal Vert.x connection, because no public API tells how much of an ended response is still
     * unsent.
     */
    private static ConnectionBase connection(RoutingContext http) {
        return (ConnectionBase) http.request().connection();
    }
}
