package dev.forecheck.platform.http;

import dev.forecheck.platform.capacity.Heap;
import dev.forecheck.platform.capacity.Transit;
import dev.forecheck.platform.tenants.Tenant;
import dev.forecheck.validation.JsonBody;
import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Reads a request body into memory, within the budget for incoming bodies and the body's deadline. It then waits until
 * there is enough memory to process the body.
 */
final class IncomingBody {
    /** Every request is estimated to need this much memory, whatever its body. */
    private static final int BASE_BYTES = 8000;

    private static final int BYTES_PER_CHUNK = 200;

    /**
     * Each byte of a body is estimated to need this much memory, because its text is copied when it is parsed, bound,
     * sent to the database, audited and returned.
     */
    private static final int BYTES_PER_BODY_BYTE = 12;

    /**
     * Each JSON value is estimated to need this much memory for its nodes, its path and the errors that it may cause.
     */
    private static final int BYTES_PER_VALUE = 700;

    private final RoutingContext http;
    private final long limit;
    private final UniEmitter<? super byte[]> received;
    private final Transit.Hold hold;
    private final BodyDeadline deadline;
    private final List<Buffer> chunks = new ArrayList<>();
    private int length;
    private boolean finished;

    private IncomingBody(RoutingContext http, long limit, Transit.Hold hold, UniEmitter<? super byte[]> received) {
        this.http = http;
        this.limit = limit;
        this.hold = hold;
        this.received = received;
        this.deadline = new BodyDeadline(http, received::fail);
    }

    /**
     * Reads the body and passes it to the work. Before the work starts, it may fail with a 408 if the body is too slow,
     * a 413 if it is too large, or a 503 if there is no memory for it.
     */
    static <T> Uni<T> read(RoutingContext http, long limit, Function<byte[], Uni<T>> work) {
        return Uni.createFrom().emitter(result -> {
            Transit.Hold hold = Heap.INCOMING.hold(Tenant.current(), () -> result.fail(Transit.full("bodies")));
            Cancellable reading = Uni.createFrom()
                    .<byte[]>emitter(received -> new IncomingBody(http, limit, hold, received).start())
                    .chain(body -> Heap.within(
                            contextOf(http),
                            estimateMemory(body),
                            Heap.PATIENCE,
                            () -> hold.release()
                                    ? work.apply(body)
                                    : Uni.createFrom().failure(Transit.full("bodies"))))
                    .subscribe()
                    .with(result::complete, result::fail);
            result.onTermination(() -> {
                hold.release();
                reading.cancel();
            });
        });
    }

    private void start() {
        HttpServerRequest request = http.request();
        // Once the body is complete or refused, any further chunks are discarded.
        received.onTermination(() -> {
            finished = true;
            chunks.clear();
            deadline.cancel();
        });
        if (Requests.announcedLength(request) > limit) {
            received.fail(tooLarge());
        } else if (request.isEnded()) {
            received.complete(new byte[0]);
        } else {
            request.handler(this::onChunk).exceptionHandler(broken -> received.fail(Refusals.ofStatus(400)));
            request.endHandler(end -> {
                hold.rest();
                received.complete(joinChunks());
            });
            Requests.askForBody(request);
        }
    }

    private void onChunk(Buffer chunk) {
        if (finished) {
            return;
        }
        length += chunk.length();
        if (length > limit) {
            received.fail(tooLarge());
        } else if (hold.awaiting(length + (long) BYTES_PER_CHUNK * chunks.size())) {
            chunks.add(chunk);
            deadline.received(chunk.length());
        }
    }

    private byte[] joinChunks() {
        ByteBuffer body = ByteBuffer.allocate(length);
        chunks.forEach(chunk -> body.put(chunk.getBytes()));
        return body.array();
    }

    /**
     * Estimates the memory needed to process a body, without parsing it. The values count as well as the bytes, because
     * a megabyte of {@code {},} is a third of a million objects.
     */
    private static long estimateMemory(byte[] body) {
        long values = 0;
        for (byte character : body) {
            values += character == ',' || character == '{' || character == '[' ? 1 : 0;
        }
        return BASE_BYTES + (long) BYTES_PER_BODY_BYTE * body.length + BYTES_PER_VALUE * values;
    }

    /**
     * Returns the name of the bounded context in the request's path. The access policy has already accepted the path,
     * so a client cannot make up names.
     */
    private static String contextOf(RoutingContext http) {
        String[] segments = http.normalizedPath().split("/", 4);
        return segments.length > 2 ? segments[2] : "";
    }

    private Problem tooLarge() {
        return limit == JsonBody.MOST_BYTES
                ? JsonBody.tooLarge()
                : new Problem(413, "too-large").param("limit", limit / 1_000_000 + " MB");
    }
}
