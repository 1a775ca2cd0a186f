package dev.forecheck.platform.imports;

import dev.forecheck.validation.Problem;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/** Copies a request's body to a file, no faster than the disk takes it. */
final class Upload {
    static final long MOST_BYTES = 200_000_000;

    private final HttpServerRequest request;
    private final AsyncFile file;
    private final Promise<Void> received = Promise.promise();
    private long size;

    private Upload(HttpServerRequest request, AsyncFile file) {
        this.request = request;
        this.file = file;
    }

    /** Throws the 413 before a byte is read, if the client announces too many. */
    static void checkAnnouncedSize(HttpServerRequest request) {
        String announced = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (announced != null && announced.matches("[0-9]{1,18}") && Long.parseLong(announced) > MOST_BYTES) {
            throw tooLarge();
        }
    }

    static Future<Void> receive(RoutingContext http, Path target) {
        return http.vertx()
                .fileSystem()
                .open(target.toString(), new OpenOptions())
                .compose(file -> new Upload(http.request(), file).start().eventually(() -> file.close()));
    }

    private Future<Void> start() {
        if (request.isEnded() || request.response().closed()) {
            return Future.succeededFuture();
        }
        file.exceptionHandler(failure -> received.tryFail(Problem.unavailable(failure)));
        file.drainHandler(drained -> request.resume());
        request.exceptionHandler(broken -> received.tryFail(new CancellationException()));
        request.handler(this::take).endHandler(end -> received.tryComplete());
        if ("100-continue".equalsIgnoreCase(request.getHeader(HttpHeaders.EXPECT))) {
            request.response().writeContinue();
        }
        request.resume();
        return received.future();
    }

    private void take(Buffer chunk) {
        size += chunk.length();
        if (size > MOST_BYTES) {
            received.tryFail(tooLarge());
        }
        if (!received.future().isComplete()) {
            file.write(chunk).onFailure(failure -> received.tryFail(Problem.unavailable(failure)));
            if (file.writeQueueFull()) {
                request.pause();
            }
        }
    }

    private static Problem tooLarge() {
        return new Problem(413, "too-large").param("limit", MOST_BYTES / 1_000_000 + " MB");
    }
}
