package dev.forecheck.platform.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.validation.JsonBody;
import dev.forecheck.validation.Messages;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Locale;

public final class Requests {
    private Requests() {}

    public static Locale language(RoutingContext request) {
        return Messages.negotiate(request.request().getHeader(HttpHeaders.ACCEPT_LANGUAGE));
    }

    /** Reads the body as JSON whatever its declared type, and stops keeping it as soon as it is too large. */
    public static Uni<JsonNode> json(RoutingContext context) {
        HttpServerRequest request = context.request();
        return Uni.createFrom()
                .<Buffer>emitter(emitter -> {
                    Buffer body = Buffer.buffer();
                    String declared = request.getHeader(HttpHeaders.CONTENT_LENGTH);
                    if (declared != null
                            && declared.matches("[0-9]{7,18}")
                            && Long.parseLong(declared) > JsonBody.MOST_BYTES) {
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
                    request.exceptionHandler(broken -> emitter.complete(Buffer.buffer()));
                    request.endHandler(end -> emitter.complete(body));
                    if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
                        request.response().writeContinue();
                    }
                    request.resume();
                })
                .map(body -> JsonBody.parse(body.getBytes()));
    }
}
