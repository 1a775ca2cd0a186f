package dev.forecheck.platform.exports;

import dev.forecheck.platform.capacity.Heap;
import dev.forecheck.platform.capacity.Transit;
import dev.forecheck.platform.http.Deliveries;
import dev.forecheck.platform.http.LongAnswer;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.tenants.PerTenant;
import dev.forecheck.platform.tenants.Tenant;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;

/** Sends an export to the client in such a way that the client can tell a complete file from one that was cut off. */
final class Download {
    /**
     * Limits the number of concurrent downloads for each tenant, because each download holds the buffers of a file
     * writer for as long as it runs.
     */
    private static final PerTenant<Transit> DOWNLOAD_SLOTS =
            new PerTenant<>(any -> new Transit(Tenant.shareOf(Math.max(32, Heap.BYTES / 4_000_000))));

    private final RoutingContext http;
    private final HttpServerResponse response;
    private final Export<?> export;

    Download(RoutingContext http, Export<?> export) {
        this.http = http;
        this.response = http.response();
        this.export = export;
    }

    Uni<Void> send() {
        Transit.Hold slot = DOWNLOAD_SLOTS.get().admit("exports", () -> Deliveries.disconnect(http));
        Uni<Void> sent = http.request().version() == HttpVersion.HTTP_1_0
                ? sendWithContentLength()
                : export.run((bytes, last) -> sendChunk(bytes, last, slot));
        return sent.eventually(() -> {
            slot.release();
        });
    }

    /**
     * Writes the whole export to a temporary file and sends that with a {@code Content-Length}. HTTP/1.0, which nginx
     * uses by default, has no chunked encoding, so only the length lets a client detect a truncated response.
     */
    private Uni<Void> sendWithContentLength() {
        return LongAnswer.file(
                        http,
                        out -> export.run((bytes, last) ->
                                Workers.run(() -> out.write(bytes)).map(any -> !response.closed())))
                .chain(file -> Uni.createFrom()
                        .emitter(sent -> (response.closed()
                                        ? Future.succeededFuture()
                                        : export.addHeaders(response).sendFile(file.toString()))
                                .onComplete(any -> sent.complete(null))));
    }

    /**
     * Sends one chunk of an export and waits until it has been written. The result is false if the client has
     * disconnected.
     */
    private Uni<Boolean> sendChunk(byte[] bytes, boolean last, Transit.Hold slot) {
        if (response.closed()) {
            return Uni.createFrom().item(false);
        }
        if (!response.headWritten()) {
            export.addHeaders(response).setChunked(true);
        }
        Transit.Hold unsent = Deliveries.hold(Heap.OUTGOING, http);
        // The bytes of the export's last chunk are not counted here against the memory budget for unsent responses.
        // That chunk ends the response, and the Deliveries bean counts the unsent bytes of every response that has
        // ended.
        unsent.awaiting(last ? 0 : bytes.length);
        slot.awaiting(1);
        Future<Void> sent = last ? response.end(Buffer.buffer(bytes)) : response.write(Buffer.buffer(bytes));
        return Uni.createFrom()
                .emitter(emitter -> sent.onComplete(result -> {
                    unsent.release();
                    slot.rest();
                    emitter.complete(result.succeeded());
                }));
    }
}
