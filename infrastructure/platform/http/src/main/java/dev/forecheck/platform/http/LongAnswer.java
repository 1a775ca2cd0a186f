package dev.forecheck.platform.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.forecheck.platform.capacity.Budget;
import dev.forecheck.platform.capacity.Transit;
import dev.forecheck.platform.tenants.PerTenant;
import dev.forecheck.platform.tenants.Tenant;
import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.function.Function;

/**
 * Sends a response of unlimited size. The response is written to a temporary file as fast as the database delivers it,
 * and is sent from there. A slow client therefore holds no database connection, a failure midway still gets its error
 * status, and the {@code Content-Length} tells the client whether everything has arrived.
 */
public final class LongAnswer {
    /**
     * Only a few responses of unlimited size, such as exports, are written to their temporary files at once, because
     * each may hold a database connection for as long as its query runs.
     */
    private static final Budget WRITER_SLOTS = new Budget(4);

    private static final PerTenant<Transit> DOWNLOAD_SLOTS = new PerTenant<>(any -> new Transit(Tenant.shareOf(64)));
    private static final Duration WRITER_SLOT_TIMEOUT = Duration.ofMinutes(1);

    private LongAnswer() {}

    /**
     * Builds a JSON response by way of a temporary file.
     *
     * @param content writes the JSON, and must use the generator through {@link Workers} because it blocks
     */
    public static Uni<Response> of(RoutingContext http, Function<JsonGenerator, Uni<Void>> content) {
        return file(
                        http,
                        out -> Workers.call(() -> new JsonFactory().createGenerator(out))
                                .call(content::apply)
                                .chain(json -> Workers.run(json::flush)))
                .map(file -> Response.ok(file, MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8"))
                        .build());
    }

    /**
     * Writes the content to a temporary file, which is deleted when the request has ended. The output stream blocks, so
     * use it through {@link Workers}.
     */
    public static Uni<Path> file(RoutingContext http, Function<OutputStream, Uni<Void>> content) {
        Future<Void> ended = Requests.ended(http);
        Transit.Hold slot = DOWNLOAD_SLOTS.get().admit("long answers", () -> Deliveries.disconnect(http));
        ended.onComplete(any -> slot.release());
        return WRITER_SLOTS.within(
                1,
                WRITER_SLOT_TIMEOUT,
                () -> Workers.call(TemporaryFolder::create)
                        .chain(folder -> write(folder.path().resolve("answer"), content)
                                .eventually(() -> removeWhen(ended, folder)))
                        .onFailure(IOException.class)
                        .transform(Problem::unavailable)
                        .invoke(() -> slot.awaiting(1)));
    }

    private static Uni<Path> write(Path file, Function<OutputStream, Uni<Void>> content) {
        return Workers.call(() -> Files.newOutputStream(file))
                .chain(out ->
                        Uni.createFrom().deferred(() -> content.apply(out)).eventually(() -> Workers.run(out::close)))
                .replaceWith(file);
    }

    private static void removeWhen(Future<Void> ended, TemporaryFolder folder) {
        Context request = Vertx.currentContext();
        ended.onComplete(any -> request.executeBlocking(Executors.callable(folder::remove), false));
    }
}
