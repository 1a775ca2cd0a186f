package dev.forecheck.platform.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.forecheck.validation.JsonBody;
import dev.forecheck.validation.Messages;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ArcContainer;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Gives access to the current HTTP request, its language and its JSON body. */
public final class Requests {
    private Requests() {}

    /**
     * Returns the request that Quarkus REST is handling on the current Vert.x context, or nothing outside a request.
     */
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

    /** Reads the request body as JSON, whatever its declared content type. */
    public static Uni<JsonNode> json(RoutingContext context) {
        return withJson(context, true, Map.of(), Uni.createFrom()::item);
    }

    /** Reads the request body as JSON, and treats a missing body as an empty object. */
    public static Uni<JsonNode> optionalJson(RoutingContext context) {
        return withJson(context, false, Map.of(), Uni.createFrom()::item);
    }

    /**
     * Reads the request body as JSON and passes it to the work. The memory that such a body can need stays reserved
     * until the work has ended.
     *
     * @param required whether a missing body is an error, and not an empty object
     * @param maxListSizes the size limits of the body's lists by member name, for the error message if the body has far
     *     too many values
     */
    public static <T> Uni<T> withJson(
            RoutingContext context,
            boolean required,
            Map<String, Integer> maxListSizes,
            Function<JsonNode, Uni<T>> work) {
        return IncomingBody.read(
                context,
                JsonBody.MOST_BYTES,
                body -> work.apply(
                        body.length == 0 && !required
                                ? JsonNodeFactory.instance.objectNode()
                                : parse(body, maxListSizes)));
    }

    private static JsonNode parse(byte[] body, Map<String, Integer> maxListSizes) {
        JsonValueLimit.findExceedingMember(body).ifPresent(member -> {
            Violation error = Violation.error("length")
                    .variant(maxListSizes.containsKey(member) ? "itemsMax" : "values")
                    .param("max", maxListSizes.getOrDefault(member, JsonValueLimit.MAX_VALUES));
            throw Problem.invalid(member.isEmpty() ? error : error.at(member));
        });
        return JsonBody.parse(body);
    }

    /**
     * Returns a future that completes once the response has ended or the client has disconnected, even if that happened
     * before this call.
     */
    static Future<Void> ended(RoutingContext context) {
        Promise<Void> ended = Promise.promise();
        context.addEndHandler(any -> ended.tryComplete());
        if (context.response().closed() || context.response().ended()) {
            ended.tryComplete();
        }
        return ended.future();
    }

    /**
     * Returns the request's {@code Content-Length}, or zero if it has none. Netty has already refused a length that is
     * not a number.
     */
    public static long announcedLength(HttpServerRequest request) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        return length == null ? 0 : Long.parseLong(length);
    }

    /**
     * Lets the request body start to flow, and sends {@code 100 Continue} if the client expects it. Call this method
     * only after the request's handlers are set.
     */
    public static void askForBody(HttpServerRequest request) {
        if ("100-continue".equalsIgnoreCase(request.getHeader(HttpHeaders.EXPECT))) {
            request.response().writeContinue();
        }
        request.resume();
    }
}
