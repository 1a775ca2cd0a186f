package dev.forecheck.platform.resource;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.platform.resource.internal.idempotency.IdempotentRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import java.util.function.Supplier;

/**
 * Honours {@code Idempotency-Key}. The answer is stored in the write's own transaction, so either both exist or neither.
 * A refused request stores nothing and may be corrected under the same key.
 */
public final class Idempotency {
    public static final String HEADER = "Idempotency-Key";

    private Idempotency() {}

    /**
     * Runs the write once for each key, and gives a retry the first answer. Without the header it just runs the write.
     *
     * @param payload stands for the body; the request's path and query are added to it
     * @param write joins the transaction, and is repeated if it loses a race
     */
    public static Uni<Reply> once(
            BoundedContext context, RoutingContext request, Supplier<String> payload, Supplier<Uni<Reply>> write) {
        return IdempotentRequest.of(request, context, payload)
                .map(idempotent -> idempotent.runOnce(write))
                .orElseGet(write);
    }
}
