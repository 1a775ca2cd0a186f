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
        return withJson(context, true, Map.of(), Uni.createFrom()::item);
    }

    /** No body counts as an empty object. */
    public static Uni<JsonNode> optionalJson(RoutingContext context) {
        return withJson(context, false, Map.of(), Uni.createFrom()::item);
    }

    /**
     * The same, and the memory that such a body can take is set aside until the work on it has ended.
     *
     * @param maxListSizes the limits of its lists, by member, which are named if the body has far too many values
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

    /** Completes once the answer has ended or the client has left, also if that was before this call. */
    static Future<Void> ended(RoutingContext context) {
        Promise<Void> ended = Promise.promise();
        context.addEndHandler(any -> ended.tryComplete());
        if (context.response().closed() || context.response().ended()) {
            ended.tryComplete();
        }
        return ended.future();
    }

    /** Zero if the client announces none. Netty has refused a length that is no number. */
    public static long announcedLength(HttpServerRequest request) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        return length == null ? 0 : Long.parseLong(length);
    }

    /** Call it once the request has its handlers. */
    public static void askForBody(HttpServerRequest request) {
        if ("100-continue".equalsIgnoreCase(request.getHeader(HttpHeaders.EXPECT))) {
            request.response().writeContinue();
        }
        request.resume();
    }
}
