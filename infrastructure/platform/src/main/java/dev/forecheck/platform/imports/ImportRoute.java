package dev.forecheck.platform.imports;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.http.Refusals;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Writer;
import dev.forecheck.validation.Problem;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;

/** A route of Vert.x itself, because it streams in both directions and must notice a disconnect. */
@Singleton
class ImportRoute {
    /** Each running import holds a database connection and some 150 MB at the limit of rows. */
    private static final int MOST_RUNNING = 2;

    private static final int MOST_ADMITTED = 32;

    private final Catalog catalog;
    private final Writer writer;
    private final Semaphore admitted = new Semaphore(MOST_ADMITTED);
    private final ExecutorService threads = Executors.newFixedThreadPool(MOST_RUNNING, task -> {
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

    void sweep(@Observes StartupEvent started) {
        threads.execute(Scratch::sweep);
    }

    @PreDestroy
    void stop() {
        threads.shutdownNow();
    }

    private void handle(RoutingContext http) {
        try {
            ImportRequest request =
                    ImportRequest.of(catalog.at(http.pathParam("context"), http.pathParam("resource")), catalog, http);
            Upload.checkAnnouncedSize(http.request());
            if (!admitted.tryAcquire()) {
                throw Problem.unavailable(new RejectedExecutionException("Too many imports at once"));
            }
            Context context = http.vertx().getOrCreateContext();
            context.executeBlocking(Scratch::create, false)
                    .onFailure(failure -> Refusals.send(http, Problem.unavailable(failure)))
                    .compose(scratch -> run(
                            new ImportJob(
                                    writer,
                                    request,
                                    http,
                                    context,
                                    new ImportResponse(http, context, request, scratch)),
                            scratch))
                    .onComplete(any -> admitted.release());
        } catch (Problem refused) {
            Refusals.send(http, refused);
        }
    }

    private Future<Void> run(ImportJob job, Path scratch) {
        Path body = scratch.resolve("body");
        return Upload.receive(job.http(), body)
                .compose(received -> Future.fromCompletionStage(
                        CompletableFuture.supplyAsync(() -> attempt(job, body), threads), job.context()))
                .compose(
                        job.answer()::send,
                        failure -> job.answer()
                                .fail(
                                        failure instanceof CompletionException
                                                ? requireNonNull(failure.getCause())
                                                : failure))
                .eventually(
                        () -> job.context().executeBlocking(Executors.callable(() -> Scratch.remove(scratch)), false));
    }

    private static Reply attempt(ImportJob job, Path body) {
        try {
            return job.run(body);
        } catch (IOException | UncheckedIOException diskFailed) {
            throw Problem.unavailable(diskFailed);
        }
    }
}
