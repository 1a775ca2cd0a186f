package dev.forecheck.platform.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.forecheck.validation.JsonBody;
import dev.forecheck.validation.Messages;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ArcContainer;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Locale;
import java.util.Optional;

public final class Requests {
    private Requests() {}

    /** The request that Quarkus REST is answering on this context, if any. */
    public static Optional<RoutingContext> current() {
        ArcContainer beans = Arc.container();
        return Optional.ofNullable(
                beans.requestContext().isActive()
                        ? beans.instance(CurrentVertxRequest.class).get().getCurrent()
                        : null);
    }

    public static Locale language(RoutingContext request) {
        return Messages.negotiate(request.request().getHeader(HttpHeaders.ACCEPT_LANGUAGE));
    }

    /** Reads the body as JSON whatever its declared type. */
    public static Uni<JsonNode> json(RoutingContext context) {
        return body(context).map(body -> JsonBody.parse(body.getBytes()));
    }

    /** No body counts as an empty object. */
    public static Uni<JsonNode> optionalJson(RoutingContext context) {
        return body(context)
                .map(body ->
                        body.length() == 0 ? JsonNodeFactory.instance.objectNode() : JsonBody.parse(body.getBytes()));
    }

    /** Stops keeping it as soon as it is too large. */
    private static Uni<Buffer> body(RoutingContext context) {
        HttpServerRequest request = context.request();
        return Uni.createFrom().<Buffer>emitter(emitter -> {
            Buffer body = Buffer.buffer();
            String declared = request.getHeader(HttpHeaders.CONTENT_LENGTH);
            if (declared != null && declared.matches("[0-9]{7,18}") && Long.parseLong(declared) > JsonBody.MOST_BYTES) {
                emitter.fail(JsonBody.tooLarge());
                return;
            }
            if (request.isEnded()) {
                emitter.complete(body);
                return;
            }
            request.handler(chunk -> {
                if (body.length() <= JsonBody.MOST_BYTES
                        && body.appendBuffer(chunk).length() > JsonBody.MOST_BYTES) {
                    emitter.complete(body);
                }
            });
            request.exceptionHandler(broken -> emitter.fail(Refusals.ofStatus(400)));
            request.endHandler(end -> emitter.complete(body));
            if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
                request.response().writeContinue();
            }
            request.resume();
        });
    }
}
