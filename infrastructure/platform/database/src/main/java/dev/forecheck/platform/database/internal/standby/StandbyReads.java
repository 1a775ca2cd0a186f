package dev.forecheck.platform.database.internal.standby;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Problem;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Marks a stretch of a request as one whose reads of a context may be a little old. */
public final class StandbyReads {
    private static final int PAUSE_MILLISECONDS = 100;
    private static final int MOST_PAUSES = 50;

    private final String context;
    private volatile boolean usedStandby;

    private StandbyReads(String context) {
        this.context = context;
    }

    /**
     * If the work fails on the standby, it is repeated on the primary.
     *
     * @param occupied whether the request has a session. One on a standby that hangs outlasts the work's deadline
     */
    public static <T> Uni<T> in(String context, BooleanSupplier occupied, Supplier<Uni<T>> work) {
        Context request = requireNonNull(Vertx.currentContext(), "A database call needs a Vert.x context");
        StandbyReads reporting = new StandbyReads(context);
        request.putLocal(StandbyReads.class, reporting);
        return Uni.createFrom()
                .<T>deferred(work::get)
                .onTermination()
                .invoke(() -> request.removeLocal(StandbyReads.class))
                .onFailure(failure ->
                        reporting.usedStandby && !(failure instanceof Problem problem && problem.status() < 500))
                .recoverWithUni(() -> vacated(request, occupied, MOST_PAUSES).chain(work::get));
    }

    private static Uni<Void> vacated(Context request, BooleanSupplier occupied, int pauses) {
        return pauses == 0 || !occupied.getAsBoolean()
                ? Uni.createFrom().voidItem()
                : Uni.createFrom()
                        .emitter(paused -> request.owner().setTimer(PAUSE_MILLISECONDS, paused::complete))
                        .chain(() -> vacated(request, occupied, pauses - 1));
    }

    /** Whether the current work takes the standby, which is in use. */
    public static boolean takesStandby(String context) {
        StandbyReads reporting =
                VertxContext.isOnDuplicatedContext() ? Vertx.currentContext().getLocal(StandbyReads.class) : null;
        if (reporting == null || !reporting.context.equals(context)) {
            return false;
        }
        reporting.usedStandby = true;
        return true;
    }
}
