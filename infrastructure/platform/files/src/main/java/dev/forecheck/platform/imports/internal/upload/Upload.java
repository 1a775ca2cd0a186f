package dev.forecheck.platform.imports.internal.upload;

import dev.forecheck.platform.capacity.Transit;
import dev.forecheck.platform.http.BodyDeadline;
import dev.forecheck.platform.http.Deliveries;
import dev.forecheck.platform.http.Requests;
import dev.forecheck.platform.tenants.PerTenant;
import dev.forecheck.platform.tenants.Tenant;
import dev.forecheck.validation.Problem;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/** Streams the body of an import request to a file, and pauses the request whenever the disk cannot keep up. */
public final class Upload {
    public static final long MAX_BYTES = 200_000_000;

    /**
     * An upload of more than this many bytes counts as large, and fewer large imports may run at once in a small heap.
     */
    private static final long LARGE_UPLOAD_THRESHOLD = 100_000;

    /**
     * Limits the number of imports that each tenant can have uploading, waiting or running, which bounds the disk space
     * that they take.
     */
    private static final PerTenant<Transit> IMPORT_SLOTS = new PerTenant<>(any -> new Transit(Tenant.shareOf(32)));

    private final RoutingContext http;
    private final HttpServerRequest request;
    private final Promise<Void> received = Promise.promise();
    private final Transit.Hold slot;
    private long size;

    /**
     * Reserves a slot for an import, which it keeps until {@link #releaseSlot} is called. Before any of the body is
     * read, this throws a 413 problem if the announced length is too large, or a 503 problem if no slot is free.
     */
    public Upload(RoutingContext http) {
        this.http = http;
        this.request = http.request();
        if (Requests.announcedLength(request) > MAX_BYTES) {
            throw tooLarge();
        }
        this.slot = IMPORT_SLOTS.get().admit("imports", this::evict);
    }

    public Future<Void> receive(Path target) {
        return http.vertx()
                .fileSystem()
                .open(target.toString(), new OpenOptions())
                .compose(file -> start(file).eventually(() -> file.close()))
                .andThen(any -> slot.rest());
    }

    public boolean isLarge() {
        return size > LARGE_UPLOAD_THRESHOLD;
    }

    /**
     * Marks the import as waiting for its client again, now to read the response, so that a client that stalls can lose
     * its slot among the tenant's limited concurrent imports. This matters because a response with the rejected rows
     * may be as large as the upload.
     */
    public void startResponse() {
        slot.awaiting(1);
    }

    public void releaseSlot() {
        slot.release();
    }

    private void evict() {
        if (!received.tryFail(Transit.full("imports"))) {
            Deliveries.disconnect(http);
        }
    }

    private Future<Void> start(AsyncFile file) {
        if (request.isEnded() || request.response().closed()) {
            return Future.succeededFuture();
        }
        slot.awaiting(1);
        BodyDeadline deadline = new BodyDeadline(http, received::tryFail);
        file.exceptionHandler(failure -> received.tryFail(Problem.unavailable(failure)));
        file.drainHandler(drained -> request.resume());
        request.exceptionHandler(broken -> received.tryFail(new CancellationException()));
        request.handler(chunk -> writeChunk(chunk, file, deadline)).endHandler(end -> received.tryComplete());
        Requests.askForBody(request);
        return received.future().andThen(any -> deadline.cancel());
    }

    private void writeChunk(Buffer chunk, AsyncFile file, BodyDeadline deadline) {
        size += chunk.length();
        if (size > MAX_BYTES) {
            received.tryFail(tooLarge());
        }
        if (!received.future().isComplete()) {
            slot.awaiting(1);
            deadline.received(chunk.length());
            file.write(chunk).onFailure(failure -> received.tryFail(Problem.unavailable(failure)));
            if (file.writeQueueFull()) {
                request.pause();
            }
        }
    }

    private static Problem tooLarge() {
        return new Problem(413, "too-large").param("limit", MAX_BYTES / 1_000_000 + " MB");
    }
}
