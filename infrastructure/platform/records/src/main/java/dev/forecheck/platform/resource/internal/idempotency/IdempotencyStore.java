package dev.forecheck.platform.resource.internal.idempotency;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.database.Conflict;
import dev.forecheck.platform.database.SharedCalls;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.platform.storage.Statement;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Tuple;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the responses to one context's requests for a day under their {@code Idempotency-Key}. The table's primary key
 * guarantees that only one request with a given key can commit.
 */
public final class IdempotencyStore {
    /**
     * This SQL inserts responses under their idempotency keys, and forms the opening of a {@code with} statement. For
     * each new key it also deletes a few expired rows, so that no scheduled cleanup is needed.
     */
    private static final String INSERT_SQL = """
            with swept as (delete from %1$s where ctid = any(array(
                   select ctid from %1$s where expires <= now() order by expires limit (select 4 * cardinality($%2$s::text[])) for update skip locked))),
                 receipts as (insert into %1$s (caller, key, fingerprint, status, body, location, etag, expires)
                   select u.*, now() + interval '1 day'
                   from unnest($%2$s::text[], $%3$s::text[], $%4$s::text[], $%5$s::int4[], $%6$s::text[], $%7$s::text[], $%8$s::text[]) u)
            """;

    private final BoundedContext context;
    private final String table;
    private final SharedCalls<Id, Map<Id, Boolean>> batchedReads = new SharedCalls<>(this::selectExpired);
    private final Map<String, String> combinedSql = new ConcurrentHashMap<>();

    /**
     * Identifies a stored response by its caller and its {@code Idempotency-Key}. Each caller has their own keys, so
     * two callers may use the same one.
     */
    record Id(String caller, String key) {}

    /**
     * Holds the response that is replayed when a request is repeated with the same {@code Idempotency-Key}.
     *
     * @param fingerprint a hash of the first request's path, query and body, which a retry must match
     */
    public record StoredResponse(Id id, String fingerprint, Reply reply) {}

    IdempotencyStore(BoundedContext context) {
        this.context = context;
        this.table = context.name() + ".idempotency";
    }

    /**
     * Returns the response that is stored under an idempotency key. An expired response is deleted instead, which frees
     * its key.
     */
    Uni<Optional<StoredResponse>> find(Id id) {
        return (context.holdsConnection() ? selectExpired(List.of(id)) : batchedReads.ask(id))
                .chain(found -> !found.containsKey(id)
                        ? Uni.createFrom().item(Optional.empty())
                        : requireNonNull(found.get(id)) ? deleteExpired(id) : load(id));
    }

    /**
     * Takes an exclusive advisory lock on an idempotency key. A concurrent retry then waits for the first request's
     * response, instead of doing work that would be rolled back.
     */
    Uni<Void> lock(Id id) {
        return context.work().lock(table + "/" + id.caller() + "/" + id.key());
    }

    /**
     * Stores responses in a statement of their own, and fails with a {@link Conflict} if one of their keys is already
     * used.
     */
    public Uni<Void> store(List<StoredResponse> responses) {
        return Statement.runAll(
                context.work(),
                responses.isEmpty()
                        ? List.of()
                        : List.of(addTo(new Statement("with nothing as (select) select", Tuple.tuple()), responses)));
    }

    /**
     * Extends a write statement so that it also stores these responses, which makes both atomic without a transaction.
     * The write's SQL must begin with {@code with}.
     */
    public Statement addTo(Statement write, List<StoredResponse> responses) {
        if (responses.isEmpty()) {
            return write;
        }
        int offset = write.arguments().size();
        String sql = combinedSql.computeIfAbsent(
                write.sql(),
                writeSql -> INSERT_SQL.formatted(
                                table,
                                offset + 1,
                                offset + 2,
                                offset + 3,
                                offset + 4,
                                offset + 5,
                                offset + 6,
                                offset + 7)
                        + "," + writeSql.substring("with".length()));
        return new Statement(
                sql,
                write.arguments()
                        .addValue(texts(responses, one -> one.id().caller()))
                        .addValue(texts(responses, one -> one.id().key()))
                        .addValue(texts(responses, StoredResponse::fingerprint))
                        .addValue(responses.stream()
                                .map(one -> one.reply().status())
                                .toArray(Integer[]::new))
                        .addValue(texts(responses, one -> one.reply().json()))
                        .addValue(texts(responses, one -> one.reply().location()))
                        .addValue(texts(responses, one -> one.reply().etag())));
    }

    /**
     * Returns for each of these idempotency keys that is stored whether it has expired. The responses are not loaded
     * here, because a batch of concurrent retries could need a hundred large ones at once.
     */
    private Uni<Map<Id, Boolean>> selectExpired(List<Id> ids) {
        String sql =
                "select u.caller, u.key, r.expired from unnest((select $1::text[]), (select $2::text[])) u(caller, key),"
                        + " lateral (select expires <= now() as expired from " + table
                        + " where caller = u.caller and key = u.key limit 1) r";
        return context.work()
                .query(sql, texts(ids, Id::caller), texts(ids, Id::key))
                .map(rows -> rows.stream()
                        .collect(Collectors.toMap(
                                row -> new Id(row.getString(0), row.getString(1)),
                                row -> row.getBoolean(2),
                                (one, same) -> one)));
    }

    private Uni<Optional<StoredResponse>> load(Id id) {
        String sql =
                "select fingerprint, status, body, location, etag from " + table + " where caller = $1 and key = $2";
        return context.work()
                .query(sql, id.caller(), id.key())
                .map(rows -> rows.stream()
                        .findFirst()
                        .map(row -> new StoredResponse(
                                id,
                                row.getString(0),
                                new Reply(row.getInteger(1), row.getString(2), row.getString(3), row.getString(4)))));
    }

    private Uni<Optional<StoredResponse>> deleteExpired(Id id) {
        return context.work()
                .query(
                        "delete from " + table + " where caller = $1 and key = $2 and expires <= now()",
                        id.caller(),
                        id.key())
                .replaceWith(Optional.empty());
    }

    private static <T> @Nullable String[] texts(List<T> all, Function<T, @Nullable String> text) {
        return all.stream().map(text).toArray(String[]::new);
    }
}
