package dev.forecheck.platform.http;

import com.fasterxml.jackson.core.JsonEncoding;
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
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.function.Function;

/**
 * A JSON answer without a bound. It is written to disk as fast as the database gives it and sent from there, so a slow
 * client holds no connection, and a failure midway still gets its status.
 */
public final class LongAnswer {
    /** Each takes a connection for as long as its query runs. */
    private static final Budget WRITING = new Budget(4);

    private static final PerTenant<Transit> SENDING = new PerTenant<>(any -> new Transit(Tenant.shareOf(64)));
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private LongAnswer() {}

    /** @param content writes the JSON. The generator blocks, so it is for {@link Workers} */
    public static Uni<Response> of(RoutingContext http, Function<JsonGenerator, Uni<Void>> content) {
        Promise<Void> ended = Promise.promise();
        http.addEndHandler(any -> ended.complete());
        return WRITING.within(
                1,
                PATIENCE,
                () -> Workers.call(TemporaryFolder::create)
                        .chain(folder -> write(folder.resolve("answer.json"), content)
                                .eventually(() -> removeWhen(ended.future(), folder)))
                        .onFailure(IOException.class)
                        .transform(Problem::unavailable)
                        .map(file -> {
                            Transit.Hold place = Deliveries.hold(SENDING.get(), http);
                            place.awaiting(1);
                            ended.future().onComplete(any -> place.release());
                            return Response.ok(file, MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8"))
                                    .build();
                        }));
    }

    private static Uni<Path> write(Path file, Function<JsonGenerator, Uni<Void>> content) {
        return Workers.call(() -> new JsonFactory().createGenerator(file.toFile(), JsonEncoding.UTF8))
                .chain(json ->
                        Uni.createFrom().deferred(() -> content.apply(json)).eventually(() -> Workers.run(json::close)))
                .replaceWith(file);
    }

    private static void removeWhen(Future<Void> ended, Path folder) {
        Context request = Vertx.currentContext();
        ended.onComplete(
                any -> request.executeBlocking(Executors.callable(() -> TemporaryFolder.remove(folder)), false));
    }
}
