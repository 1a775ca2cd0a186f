package dev.forecheck.platform.resource;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.platform.resource.internal.idempotency.IdempotentRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import java.util.function.Supplier;

/**
 * Makes a write endpoint honour the {@code Idempotency-Key} header. The response is stored in the write's own
 * transaction, so either both are committed or neither is. A refused request stores nothing, and may be corrected and
 * sent again under the same key.
 */
public final class Idempotency {
    public static final String HEADER = "Idempotency-Key";

    private Idempotency() {}

    /**
     * Runs the write once for each {@code Idempotency-Key}, and replays the first response to a retry. For a request
     * without the header, it just runs the write.
     *
     * @param payload supplies a text that identifies the request body. Together with the request's path and query, it
     *     reveals a key that is reused for a different request
     * @param write joins the transaction, and is repeated if it conflicts with a concurrent write
     */
    public static Uni<Reply> once(
            BoundedContext context, RoutingContext request, Supplier<String> payload, Supplier<Uni<Reply>> write) {
        return IdempotentRequest.of(request, context, payload)
                .map(idempotent -> idempotent.runOnce(write))
                .orElseGet(write);
    }
}
