package dev.forecheck.platform.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.database.Failures;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.ProblemResponses;
import io.smallrye.mutiny.CompositeException;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Turns every error into an {@code application/problem+json} response with a request id. That includes the framework's
 * own errors and those that occur before routing. Only the platform needs this class.
 */
@Singleton
public class Refusals {
    private static final Logger LOG = Logger.getLogger(Refusals.class);
    private static final String PROBLEM_MEDIA_TYPE = "application/problem+json";

    private final ProblemResponses responses;

    Refusals(ProblemResponses responses) {

        this.responses = responses;
    }

    /** Sends a failure as a problem response from code that runs outside Quarkus REST, such as a Vert.x filter. */
    public static void send(RoutingContext request, Throwable failure) {
        Problem problem = problem(failure);
        if (request.response().headWritten() || request.response().closed()) {
            return;
        }
        if (problem.status() == 401) {
            request.response().putHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        } else if (problem.status() == 503) {
            LOG.warnf("Unavailable: %s", problem.getCause());
            request.response().putHeader(HttpHeaders.RETRY_AFTER, "1");
        }
        ObjectNode body = problem.toJson(Requests.language(request)).put("requestId", RequestIds.of(request));
        request.response()
                .setStatusCode(problem.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, PROBLEM_MEDIA_TYPE)
                .end(body.toString());
        // Resuming the request discards an unread body, which would otherwise stall the connection.
        request.request().resume();
    }

    @ServerExceptionMapper({Exception.class, jakarta.ws.rs.NotFoundException.class})
    public Response map(Exception failure, HttpHeaders headers) {
        if (failure instanceof WebApplicationException answer
                && answer.getResponse().getStatus() < 400) {
            return answer.getResponse();
        }
        return responses.toResponse(problem(failure), headers);
    }

    @ServerResponseFilter
    public void addRequestId(ContainerResponseContext response, RoutingContext request) {

        if (response.getStatus() >= 400 && response.getEntity() instanceof ObjectNode problem) {
            problem.put("requestId", RequestIds.of(request));
        }
    }

    public static Problem problem(Throwable failure) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        // Hibernate combines the original failure with any failure of its cleanup, and only the original is reported.
        if (failure instanceof CompositeException several && several.getCauses().get(0) instanceof Problem first) {
            return first;
        }
        if (Failures.isOutage(failure)) {
            return Problem.unavailable(failure);
        }
        int status = failure instanceof WebApplicationException refused
                ? refused.getResponse().getStatus()
                : 500;
        if (status >= 500) {
            LOG.error("The request failed", failure);
        }
        return ofStatus(status);
    }

    static Problem ofStatus(int status) {
        return new Problem(
                status,
                switch (status) {
                    case 401 -> "unauthorized";
                    case 404 -> "not-found";
                    case 405 -> "method-not-allowed";
                    case 406, 415 -> "media-type";
                    default -> status < 500 ? "bad-request" : "internal";
                });
    }
}
