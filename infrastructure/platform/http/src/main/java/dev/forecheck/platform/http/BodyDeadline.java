package dev.forecheck.platform.http;

import dev.forecheck.validation.Problem;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * Fails a request whose body arrives too slowly. The client starts with the HTTP read timeout and gains a second for
 * every 2 kB that it sends, but never has more than the read timeout left. Only the platform needs this class.
 */
public final class BodyDeadline {
    private static final long READ_TIMEOUT_NANOS = ConfigProvider.getConfig()
            .getValue("quarkus.http.read-timeout", Duration.class)
            .toNanos();
    private static final long NANOS_PER_BYTE = 500_000;

    private final RoutingContext http;
    private final Consumer<Problem> onTimeout;
    private long deadlineNanos = System.nanoTime() + READ_TIMEOUT_NANOS;
    private long timer;

    /**
     * Starts the timer for a request's body.
     *
     * @param onTimeout receives the 408 to answer with, and the connection is closed after that response
     */
    public BodyDeadline(RoutingContext http, Consumer<Problem> onTimeout) {
        this.http = http;
        this.onTimeout = onTimeout;
        checkDeadline();
    }

    public void received(int bytes) {
        long now = System.nanoTime();
        deadlineNanos = now + Math.min(READ_TIMEOUT_NANOS, deadlineNanos - now + bytes * NANOS_PER_BYTE);
    }

    public void cancel() {
        http.vertx().cancelTimer(timer);
    }

    private void checkDeadline() {
        long remainingMillis = TimeUnit.NANOSECONDS.toMillis(deadlineNanos - System.nanoTime());
        if (remainingMillis > 0) {
            timer = http.vertx().setTimer(remainingMillis, id -> checkDeadline());
            return;
        }
        http.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
        http.addEndHandler(answered -> http.request().connection().close());
        onTimeout.accept(new Problem(408, "timeout"));
    }
}
