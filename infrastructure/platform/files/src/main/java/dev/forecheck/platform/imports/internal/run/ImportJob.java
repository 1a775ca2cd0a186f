package dev.forecheck.platform.imports.internal.run;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.platform.imports.internal.assembly.FileRecords;
import dev.forecheck.platform.imports.internal.layout.UploadContents;
import dev.forecheck.platform.imports.internal.options.ImportRequest;
import dev.forecheck.platform.imports.internal.report.ImportReport;
import dev.forecheck.platform.imports.internal.report.ImportResponse;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.platform.resource.Idempotency;
import dev.forecheck.platform.resource.Writer;
import dev.forecheck.tabular.Reading;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * Runs one import on a thread that may block. It reads the uploaded files, starts the {@link ImportTransaction} on the
 * request's Vert.x context, and waits for the result.
 */
public record ImportJob(
        Writer writer, ImportRequest request, RoutingContext http, Context context, ImportResponse response) {
    public Reply run(Path body) throws IOException {
        UploadedFiles files = UploadedFiles.from(
                body,
                http.request().getHeader(HttpHeaders.CONTENT_TYPE),
                request.resource().linesField().isPresent());
        response.reportReadingProgress(0);
        Path folder = requireNonNull(body.getParent());
        try (Reading reading = UploadContents.newReading(request, folder)) {
            UploadContents contents = UploadContents.of(request, files, reading, response::reportReadingProgress);

            if (contents.layout().isEmpty()) {
                return new ImportReport(request, contents, files.name()).reply();
            }
            FileRecords records = new FileRecords(contents.layout().get(), contents.doubtfulColumns(), folder);
            contents.addDetectedCount("continuedRows", records.continuedRows());

            Supplier<Uni<Reply>> attempt = () -> new ImportTransaction<>(
                            writer,
                            request.resource(),
                            request,
                            records,
                            new ImportReport(request, contents, files.name()),
                            response)
                    .run();
            BoundedContext boundedContext = request.resource().context();
            if (request.dryRun() || !http.request().headers().contains(Idempotency.HEADER)) {
                return await(() -> boundedContext.retrying(attempt));
            }
            String digest = files.digest();
            return await(() -> Idempotency.once(boundedContext, http, () -> digest, attempt));
        }
    }

    private Reply await(Supplier<Uni<Reply>> transaction) {
        return Uni.createFrom()
                .deferred(transaction::get)
                .runSubscriptionOn(task -> context.runOnContext(any -> task.run()))
                .await()
                .indefinitely();
    }
}
