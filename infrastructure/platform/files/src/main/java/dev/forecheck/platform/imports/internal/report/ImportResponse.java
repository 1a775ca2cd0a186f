package dev.forecheck.platform.imports.internal.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.http.Refusals;
import dev.forecheck.platform.http.Reply;
import dev.forecheck.platform.http.RequestIds;
import dev.forecheck.platform.imports.internal.options.ImportRequest;
import dev.forecheck.platform.resource.Idempotency;
import dev.forecheck.validation.Problem;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/**
 * Sends the response to an import, which is a JSON report, a stream of progress events that ends with the report, or
 * the rejected rows as CSV. Its methods may be called from any thread, except for {@link #send} and {@link #fail}.
 */
public final class ImportResponse {
    private static final ObjectMapper EXACT_DECIMALS_MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private final RoutingContext http;
    private final HttpServerResponse response;
    private final Context context;
    private final ImportRequest request;
    private final Path rejectedRowsFile;
    private volatile boolean clientDisconnected;
    private volatile boolean hasRejectedRows;

    public ImportResponse(RoutingContext http, Context context, ImportRequest request, Path tempFolder) {
        this.http = http;
        this.response = http.response();
        this.context = context;
        this.request = request;
        this.rejectedRowsFile = tempFolder.resolve("rejected.csv");
        this.clientDisconnected = response.closed();
        http.addEndHandler(ended -> clientDisconnected = true);
    }

    /**
     * Throws a {@link CancellationException} if the client has disconnected, which stops the import and rolls it back.
     */
    public void cancelIfDisconnected() {
        if (clientDisconnected) {
            throw new CancellationException();
        }
    }

    /** Makes the rejected rows the response to the import, and returns the file to which the caller must write them. */
    public Path useRejectedRowsFile() {
        hasRejectedRows = true;
        return rejectedRowsFile;
    }

    public void reportReadingProgress(int rows) {
        cancelIfDisconnected();
        // A request with an idempotency key gets a response header that tells whether it replays an earlier one. That
        // is not known while the files are read, so no progress event may be sent yet, as it would send the headers
        // too.
        if (!http.request().headers().contains(Idempotency.HEADER)) {
            sendProgress(JsonNodeFactory.instance
                    .objectNode()
                    .put("phase", "reading")
                    .put("done", rows));
        }
    }

    public void reportCheckingProgress(int done, int total) {
        cancelIfDisconnected();
        sendProgress(JsonNodeFactory.instance
                .objectNode()
                .put("phase", "checking")
                .put("done", done)
                .put("total", total));
    }

    /**
     * Sends the result of the import and ends the response. This method must be called on the request's Vert.x context.
     */
    public Future<Void> send(Reply reply) {
        if (response.closed()) {
            return Future.succeededFuture();
        }
        String json = reply.status() == 200 ? reply.json() : withRequestId(reply.json());
        if (request.responseType() == ImportRequest.ResponseType.EVENTS) {
            sendEvent("report", json);
            return response.end();
        }
        response.putHeader(HttpHeaders.CONTENT_LANGUAGE, request.language().toLanguageTag());
        if (hasRejectedRows) {
            return response.putHeader(HttpHeaders.CONTENT_TYPE, "text/csv; charset=utf-8")
                    .putHeader(
                            HttpHeaders.CONTENT_DISPOSITION,
                            "attachment; filename=\"" + request.resource().name() + "-rejected.csv\"")
                    .sendFile(rejectedRowsFile.toString());
        }
        return response.setStatusCode(reply.status())
                .putHeader(
                        HttpHeaders.CONTENT_TYPE,
                        reply.status() == 200 ? "application/json" : "application/problem+json")
                .end(json);
    }

    /**
     * Ends the response of a failed import with a problem, or resets the connection if the import was cancelled. This
     * method must be called on the request's Vert.x context.
     */
    public Future<Void> fail(Throwable failure) {
        if (failure instanceof CancellationException) {
            response.reset();
        } else if (response.headWritten()) {
            Problem problem = Refusals.problem(failure);
            return send(new Reply(
                    problem.status(), problem.toJson(request.language()).toString(), null, null));
        } else {
            Refusals.send(http, failure);
        }
        return Future.succeededFuture();
    }

    private void sendProgress(ObjectNode data) {
        if (request.responseType() != ImportRequest.ResponseType.EVENTS) {
            return;
        }
        if (context.equals(Vertx.currentContext())) {
            sendEvent("progress", data.toString());
        } else {
            context.runOnContext(any -> sendEvent("progress", data.toString()));
        }
    }

    private void sendEvent(String name, String json) {
        if (response.closed() || response.ended()) {
            return;
        }
        if (!response.headWritten()) {
            response.setChunked(true)
                    .putHeader(HttpHeaders.CONTENT_TYPE, "text/event-stream")
                    .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
                    .putHeader("X-Accel-Buffering", "no");
        }
        response.write("event: " + name + "\ndata: " + json + "\n\n");
    }

    private String withRequestId(String problem) {
        try {
            return ((ObjectNode) EXACT_DECIMALS_MAPPER.readTree(problem))
                    .put("requestId", RequestIds.of(http))
                    .toString();
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
