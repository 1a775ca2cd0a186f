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

/** Receives a body into memory, within the budget for bodies and its deadline, and then waits for room to work on it. */
final class IncomingBody {
    /** What a request needs whatever its body. */
    private static final int BASE_BYTES = 8000;

    private static final int BYTES_PER_CHUNK = 200;

    /** A byte's copies as text: parsed, bound, sent to the database, audited and answered. */
    private static final int BYTES_PER_BODY_BYTE = 12;

    /** A value's nodes, its place, and the errors that it may cause. */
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

    /** Fails with a 408, 413 or 503 before the work has begun. */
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
        // What arrives after a refusal is discarded.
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

    /** Counted before anything is parsed: a megabyte of {@code {},} is a third of a million objects. */
    private static long estimateMemory(byte[] body) {
        long values = 0;
        for (byte character : body) {
            values += character == ',' || character == '{' || character == '[' ? 1 : 0;
        }
        return BASE_BYTES + (long) BYTES_PER_BODY_BYTE * body.length + BYTES_PER_VALUE * values;
    }

    /** The guard has admitted the path, so it names a context. */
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
