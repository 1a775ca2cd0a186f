package dev.forecheck.platform.imports.internal.http;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.capacity.Budget;
import dev.forecheck.platform.capacity.Heap;
import dev.forecheck.platform.http.Refusals;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.platform.http.TemporaryFolder;
import dev.forecheck.platform.imports.internal.options.ImportRequest;
import dev.forecheck.platform.imports.internal.report.ImportResponse;
import dev.forecheck.platform.imports.internal.run.ImportJob;
import dev.forecheck.platform.imports.internal.upload.Upload;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Writer;
import dev.forecheck.validation.Problem;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/**
 * Serves {@code POST /api/{context}/imports/{resource}}. It is a plain Vert.x route instead of a Jakarta REST resource,
 * because it streams both the request and the response, and must notice when the client disconnects.
 */
@Singleton
class ImportRoute {
    /** At most this many imports run at once, because each of them holds a database connection. */
    private static final int MAX_RUNNING = 2;

    private static final Budget RUNNING_IMPORTS = new Budget(MAX_RUNNING);
    private static final Duration QUEUE_TIMEOUT = Duration.ofDays(1);

    /**
     * Limits how many large imports run at once. An import with the maximum number of rows takes about 70 MB, so a
     * small heap allows only one at a time.
     */
    private static final Budget LARGE_IMPORTS = new Budget(Math.max(1, Heap.BYTES / 200_000_000));

    private final Catalog catalog;
    private final Writer writer;

    private final ExecutorService threads = Executors.newFixedThreadPool(MAX_RUNNING, task -> {
        Thread thread = new Thread(task, "import");
        thread.setDaemon(true);
        return thread;
    });

    ImportRoute(Catalog catalog, Writer writer) {
        this.catalog = catalog;
        this.writer = writer;
    }

    void register(@Observes Router router) {
        router.post("/api/:context/imports/:resource").handler(this::handle);
    }

    void removeAbandonedUploads(@Observes StartupEvent started) {
        TemporaryFolder.sweep();
    }

    @PreDestroy
    void stop() {
        threads.shutdownNow();
    }

    private void handle(RoutingContext http) {
        try {
            ImportRequest request =
                    ImportRequest.of(catalog.at(http.pathParam("context"), http.pathParam("resource")), catalog, http);
            Upload upload = new Upload(http);
            Context context = http.vertx().getOrCreateContext();
            context.executeBlocking(TemporaryFolder::create, false)
                    .onFailure(failure -> Refusals.send(http, Problem.unavailable(failure)))
                    .compose(tempFolder -> run(
                            new ImportJob(
                                    writer,
                                    request,
                                    http,
                                    context,
                                    new ImportResponse(http, context, request, tempFolder.path())),
                            upload,
                            tempFolder))
                    .onComplete(any -> upload.releaseSlot());
        } catch (Problem refused) {
            if (refused.status() == 405) {
                // A 405 response needs an Allow header. It is empty because a read-only resource allows no method on
                // its import route.
                http.response().putHeader(HttpHeaders.ALLOW, "");
            }
            Refusals.send(http, refused);
        }
    }

    private Future<Void> run(ImportJob job, Upload upload, TemporaryFolder tempFolder) {
        Path body = tempFolder.path().resolve("body");
        Supplier<Uni<Reply>> queuedRun = () -> RUNNING_IMPORTS.within(
                1,
                QUEUE_TIMEOUT,
                () -> Uni.createFrom()
                        .completionStage(CompletableFuture.supplyAsync(() -> runBlocking(job, body), threads)));
        return upload.receive(body)
                .compose(received -> Future.fromCompletionStage(
                        (upload.isLarge() ? LARGE_IMPORTS.within(1, QUEUE_TIMEOUT, queuedRun) : queuedRun.get())
                                .subscribeAsCompletionStage(),
                        job.context()))
                .andThen(any -> upload.startResponse())
                .compose(
                        job.response()::send,
                        failure -> job.response()
                                .fail(
                                        failure instanceof CompletionException
                                                ? requireNonNull(failure.getCause())
                                                : failure))
                .eventually(() -> job.context().executeBlocking(Executors.callable(tempFolder::remove), false));
    }

    private static Reply runBlocking(ImportJob job, Path body) {
        try {
            return job.run(body);
        } catch (IOException | UncheckedIOException diskFailed) {
            throw Problem.unavailable(diskFailed);
        }
    }
}
