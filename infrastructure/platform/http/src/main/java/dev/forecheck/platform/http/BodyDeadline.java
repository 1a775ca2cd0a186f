package dev.forecheck.platform.http;

import dev.forecheck.validation.Problem;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.ConfigProvider;

/** The time that a body has to arrive. It starts with the read timeout, and wins a second for every 2 kB, up to that. */
public final class BodyDeadline {
    private static final long PATIENCE = ConfigProvider.getConfig()
            .getValue("quarkus.http.read-timeout", Duration.class)
            .toNanos();
    private static final long NANOS_PER_BYTE = 500_000;

    private final RoutingContext http;
    private final Consumer<Problem> refuse;
    private long due = System.nanoTime() + PATIENCE;
    private long timer;

    /** @param refuse gets the 408, after which the connection is closed */
    public BodyDeadline(RoutingContext http, Consumer<Problem> refuse) {
        this.http = http;
        this.refuse = refuse;
        watch();
    }

    public void received(int bytes) {
        long now = System.nanoTime();
        due = now + Math.min(PATIENCE, due - now + bytes * NANOS_PER_BYTE);
    }

    public void cancel() {
        http.vertx().cancelTimer(timer);
    }

    private void watch() {
        long left = TimeUnit.NANOSECONDS.toMillis(due - System.nanoTime());
        if (left > 0) {
            timer = http.vertx().setTimer(left, id -> watch());
            return;
        }
        http.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
        http.addEndHandler(answered -> http.request().connection().close());
        refuse.accept(new Problem(408, "timeout"));
    }
}
