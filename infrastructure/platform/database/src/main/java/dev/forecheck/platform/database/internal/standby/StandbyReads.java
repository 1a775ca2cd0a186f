package dev.forecheck.platform.database.internal.standby;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Problem;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Marks a part of a request whose reads in one bounded context may go to a standby, and so may be slightly stale. */
public final class StandbyReads {
    private static final Duration SESSION_END_TIMEOUT = Duration.ofSeconds(5);

    private final String context;
    private volatile boolean usedStandby;
    private volatile Future<?> latestRead = Future.succeededFuture();

    private StandbyReads(String context) {
        this.context = context;
    }

    /**
     * Runs the work with its reads on the standby, if one is usable. If the work fails there with anything but a client
     * error, it is repeated on the primary.
     *
     * @param hasSession tells whether the request still has a Hibernate session. A session on a hanging standby
     *     outlasts the work's timeout, and the repetition waits for it to end
     */
    public static <T> Uni<T> preferringStandby(String context, BooleanSupplier hasSession, Supplier<Uni<T>> work) {
        Context request = requireNonNull(Vertx.currentContext(), "A database call needs a Vert.x context");
        StandbyReads reporting = new StandbyReads(context);
        request.putLocal(StandbyReads.class, reporting);
        return Uni.createFrom()
                .<T>deferred(work::get)
                .onTermination()
                .invoke(() -> request.removeLocal(StandbyReads.class))
                .onFailure(failure ->
                        reporting.usedStandby && !(failure instanceof Problem problem && problem.status() < 500))
                .recoverWithUni(() -> (hasSession.getAsBoolean()
                                ? reporting.endOfLatestRead()
                                : Uni.createFrom().voidItem())
                        .chain(work::get));
    }

    /**
     * Remembers a Hibernate read that may be running on the standby server. If the read fails there, its session must
     * end before the work can be repeated on the primary.
     */
    public static <T> Future<T> trackRead(Future<T> read) {
        StandbyReads reporting = current();
        if (reporting != null) {
            reporting.latestRead = read;
        }
        return read;
    }

    /**
     * Tells whether the current work may read from this context's standby, and if so records that it does. Call it only
     * when the standby is usable.
     */
    public static boolean claimStandby(String context) {
        StandbyReads reporting = current();
        if (reporting == null || !reporting.context.equals(context)) {
            return false;
        }
        reporting.usedStandby = true;
        return true;
    }

    private static @Nullable StandbyReads current() {
        return VertxContext.isOnDuplicatedContext() ? Vertx.currentContext().getLocal(StandbyReads.class) : null;
    }

    private Uni<Void> endOfLatestRead() {
        return Uni.createFrom()
                .emitter(ended -> latestRead
                        .timeout(SESSION_END_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)
                        .onComplete(any -> ended.complete(null)));
    }
}
