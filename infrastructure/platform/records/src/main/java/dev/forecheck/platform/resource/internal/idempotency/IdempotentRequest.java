package dev.forecheck.platform.resource.internal.idempotency;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.http.Digests;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.platform.resource.Idempotency;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import io.quarkus.arc.Arc;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A request that has an {@code Idempotency-Key} header, so its write must run only once however often it is sent. */
public final class IdempotentRequest {
    private static final int MAX_KEY_LENGTH = 255;
    private static final ObjectWriter SORTED_JSON_WRITER = JsonMapper.builder()
            .enable(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
            .build()
            .writer();

    private final RoutingContext http;
    private final BoundedContext context;
    private final IdempotencyStore idempotencyStore;
    private final IdempotencyStore.Id id;
    private final String fingerprint;

    /** Aborts the processing of a request whose key already has a response, and carries that response to the route. */
    public static final class Replay extends RuntimeException {
        private final transient Reply reply;

        private Replay(Reply reply) {
            super(null, null, false, false);
            this.reply = reply;
        }

        public Reply reply() {
            return reply;
        }
    }

    private IdempotentRequest(RoutingContext http, BoundedContext context, String key, String payload) {
        this.http = http;
        this.context = context;
        this.idempotencyStore =
                Arc.container().instance(IdempotencyStores.class).get().of(context);
        this.id = new IdempotencyStore.Id(Caller.of(http).id(), key);
        this.fingerprint = Digests.fingerprint(http.request().uri() + "\n" + payload);
    }

    /**
     * Reads a request's {@code Idempotency-Key}. It returns nothing if the header is absent, and throws a 422 if the
     * key is blank, too long or not storable.
     *
     * @param payload supplies a text that identifies the request body. Together with the request's path and query, it
     *     reveals a key that is reused for a different request
     */
    public static Optional<IdempotentRequest> of(
            RoutingContext http, BoundedContext context, Supplier<String> payload) {
        String key = http.request().getHeader(Idempotency.HEADER);
        if (key == null) {
            return Optional.empty();
        }
        if (key.isBlank() || key.length() > MAX_KEY_LENGTH || !Keys.storable(key)) {
            throw Problem.invalid(Violation.error("length")
                    .variant("text")
                    .param("min", 1)
                    .param("max", MAX_KEY_LENGTH)
                    .atParameter(Idempotency.HEADER));
        }
        return Optional.of(new IdempotentRequest(http, context, key, payload.get()));
    }

    /**
     * Serializes JSON in a canonical form, which is the same for documents that differ only in whitespace or in the
     * order of their members.
     */
    public static String canonical(JsonNode json) {
        try {
            return SORTED_JSON_WRITER.writeValueAsString(json);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Runs the write and stores its response in one transaction, or returns the response that the key already has. */
    public Uni<Reply> runOnce(Supplier<Uni<Reply>> write) {
        return context.retrying(() -> context.transaction(work -> idempotencyStore
                .lock(id)
                .chain(this::replayIfAnswered)
                .chain(write::get)
                .call(reply -> idempotencyStore.store(List.of(toStoredResponse(reply))))
                .onFailure(Replay.class)
                .recoverWithItem(Replay::reply)));
    }

    /**
     * Fails with a {@link Replay} if the request's key already has a response, or with a 422 if that response belongs
     * to a different request.
     */
    public Uni<Void> replayIfAnswered() {
        return idempotencyStore
                .find(id)
                .invoke(found -> found.ifPresent(first -> {
                    if (!first.fingerprint().equals(fingerprint)) {
                        throw Problem.invalid(Violation.error("not_unique")
                                .variant("idempotency")
                                .atParameter(Idempotency.HEADER));
                    }
                    http.response().putHeader("Idempotent-Replayed", "true");
                    throw new Replay(first.reply());
                }))
                .replaceWithVoid();
    }

    /** Returns the entry to store under the request's key, so that a retry gets this reply. */
    public IdempotencyStore.StoredResponse toStoredResponse(Reply reply) {
        return new IdempotencyStore.StoredResponse(id, fingerprint, reply);
    }
}
