package dev.forecheck.platform.resource;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.http.Digests;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Honours {@code Idempotency-Key}. The answer is stored in the write's own transaction, so either both exist or neither.
 * A refused request stores nothing and may be corrected under the same key.
 */
public final class Idempotency {
    public static final String HEADER = "Idempotency-Key";
    private static final int LONGEST_KEY = 255;
    private static final ObjectWriter SORTED = JsonMapper.builder()
            .enable(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
            .build()
            .writer();

    private final RoutingContext request;
    private final Receipts receipts;
    private final Receipts.Id id;
    private final String fingerprint;

    Idempotency(RoutingContext request, BoundedContext context, String payload) {
        String key = request.request().getHeader(HEADER);
        if (key.isBlank() || key.length() > LONGEST_KEY || !Keys.storable(key)) {
            throw Problem.invalid(Violation.error("length")
                    .variant("text")
                    .param("min", 1)
                    .param("max", LONGEST_KEY)
                    .atParameter(HEADER));
        }
        this.request = request;
        this.receipts = Receipts.of(context);
        this.id = new Receipts.Id(Caller.of(request).id(), key);
        this.fingerprint = Digests.fingerprint(request.request().uri() + "\n" + payload);
    }

    /**
     * @param payload stands for the body; the request's path and query are added here
     * @param write joins the transaction, and is repeated if it loses a race
     */
    public static Uni<Reply> once(
            BoundedContext context, RoutingContext request, Supplier<String> payload, Supplier<Uni<Reply>> write) {
        if (!isAsked(request)) {
            return write.get();
        }
        Idempotency once = new Idempotency(request, context, payload.get());
        return context.retrying(() -> context.transaction(work -> once.inTransaction(write)));
    }

    static boolean isAsked(RoutingContext request) {
        return request.request().headers().contains(HEADER);
    }

    /** The same text for JSON that differs only in layout or in the order of members. */
    static String canonical(JsonNode json) {
        try {
            return SORTED.writeValueAsString(json);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * For an insert that stores the receipt itself. It takes no lock, so a refusal may come from this request's own
     * twin, which has since taken the record's key or the customer's credit.
     */
    Uni<Reply> sharing(
            Function<Outcome<?>, Reply> wording, Function<Receipts.Draft, Uni<? extends Outcome<?>>> insert) {
        return replayOr(() -> insert.apply(new Receipts.Draft(id, fingerprint, wording))
                .chain(outcome -> outcome.report().valid()
                        ? Uni.createFrom().item(wording.apply(outcome))
                        : replayOr(() -> Uni.createFrom().item(wording.apply(outcome)))));
    }

    private Uni<Reply> inTransaction(Supplier<Uni<Reply>> write) {
        return receipts.lock(id)
                .chain(() -> replayOr(() -> write.get()
                        .call(reply -> receipts.store(List.of(new Receipts.Receipt(id, fingerprint, reply))))));
    }

    private Uni<Reply> replayOr(Supplier<Uni<Reply>> write) {
        return receipts.find(id)
                .chain(first -> first.isEmpty() ? write.get() : Uni.createFrom().item(replay(first.get())));
    }

    private Reply replay(Receipts.Receipt first) {

        if (!first.fingerprint().equals(fingerprint)) {
            throw Problem.invalid(
                    Violation.error("not_unique").variant("idempotency").atParameter(HEADER));
        }
        request.response().putHeader("Idempotent-Replayed", "true");
        return first.reply();
    }
}
