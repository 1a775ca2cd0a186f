package dev.forecheck.platform.resource;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.http.Digests;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.sqlclient.Row;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Honours {@code Idempotency-Key}. The answer is stored in the write's own transaction, so either both exist or neither.
 * A refused request stores nothing and may be corrected under the same key.
 */
public final class Idempotency {
    public static final String HEADER = "Idempotency-Key";
    private static final int LONGEST_KEY = 255;

    private Idempotency() {}

    /**
     * @param payload stands for the body; the request's path and query are added here
     * @param write joins the transaction, and is repeated if it loses a race
     */
    public static Uni<Reply> once(
            BoundedContext context, RoutingContext request, Supplier<String> payload, Supplier<Uni<Reply>> write) {
        String key = request.request().getHeader(HEADER);
        if (key == null) {
            return write.get();
        }
        if (key.isBlank() || key.length() > LONGEST_KEY || !Keys.storable(key)) {
            throw Problem.invalid(Violation.error("length")
                    .variant("text")
                    .param("min", 1)
                    .param("max", LONGEST_KEY)
                    .atParameter(HEADER));
        }
        String caller = Caller.of(request).id();
        String fingerprint = Digests.fingerprint(request.request().uri() + "\n" + payload.get());
        String table = context.name() + ".idempotency";
        return context.retrying(() -> context.transaction(work -> work.lock(table + "/" + caller + "/" + key)
                .chain(() -> work.query(
                        "select fingerprint, status, body, location, etag from " + table
                                + " where caller = $1 and key = $2 and expires > now()",
                        caller,
                        key))
                .chain(rows -> {
                    if (rows.size() > 0) {
                        request.response().putHeader("Idempotent-Replayed", "true");
                        return Uni.createFrom().item(replay(rows.iterator().next(), fingerprint));
                    }
                    return write.get()
                            .call(reply -> work.query(
                                    remember(table),
                                    caller,
                                    key,
                                    fingerprint,
                                    reply.status(),
                                    reply.json(),
                                    reply.location(),
                                    reply.etag()));
                })));
    }

    /** The same text for JSON that differs only in layout or in the order of members. */
    static String canonical(JsonNode json) {
        if (json.isObject()) {
            return json.properties().stream()
                    .sorted(Map.Entry.comparingByKey())
                    .map(member -> TextNode.valueOf(member.getKey()) + ":" + canonical(member.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        return json.isArray()
                ? json.valueStream().map(Idempotency::canonical).collect(Collectors.joining(",", "[", "]"))
                : json.toString();
    }

    private static Reply replay(Row first, String fingerprint) {
        if (!first.getString(0).equals(fingerprint)) {
            throw Problem.invalid(
                    Violation.error("not_unique").variant("idempotency").atParameter(HEADER));
        }
        return new Reply(first.getInteger(1), first.getString(2), first.getString(3), first.getString(4));
    }

    /** Each new key also sweeps a few expired ones, so no scheduler is needed. */
    private static String remember(String table) {
        return """
                with swept as (delete from %1$s where (caller, key) in (
                  select caller, key from %1$s where expires <= now() and (caller, key) <> ($1, $2)
                  order by expires limit 4 for update skip locked))
                insert into %1$s (caller, key, fingerprint, status, body, location, etag, expires)
                values ($1, $2, $3, $4, $5, $6, $7, now() + interval '1 day')
                on conflict (caller, key) do update set (fingerprint, status, body, location, etag, expires) = (
                  excluded.fingerprint, excluded.status, excluded.body, excluded.location, excluded.etag, excluded.expires)
                """.formatted(table);
    }
}
