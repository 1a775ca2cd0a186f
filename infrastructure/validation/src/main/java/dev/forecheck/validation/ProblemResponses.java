package dev.forecheck.validation;

import dev.forecheck.validation.internal.rest.ResponseWarnings;
import dev.forecheck.validation.internal.rest.ValidatedMethods;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;

/**
 * Writes problems and warnings to HTTP responses. An application's own exception mappers may call {@link #toResponse}.
 */
@Singleton
public class ProblemResponses {
    private static final Logger LOG = Logger.getLogger(ProblemResponses.class);

    private final ValidatedRequest request;

    ProblemResponses(ValidatedRequest request) {
        this.request = request;
    }

    @ServerExceptionMapper
    public Response toResponse(Problem problem, HttpHeaders headers) {
        Locale language = Messages.negotiate(headers.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE));
        Response.ResponseBuilder response = Response.status(problem.status())
                .type("application/problem+json")
                .language(language)
                .entity(problem.toJson(language));
        if (problem.status() == 503) {
            response.header(HttpHeaders.RETRY_AFTER, 1);
        }
        if (problem.getCause() != null) {
            // The causes are logged without a stack trace, because an outage would print one for every request.
            LOG.warn(Stream.iterate(problem.getCause(), Objects::nonNull, Throwable::getCause)
                    .limit(5)
                    .map(cause -> cause.toString().replaceAll("\\p{Cntrl}", " "))
                    .collect(Collectors.joining(" <- ", "Unavailable: ", "")));
        }
        return response.build();
    }

    /**
     * Adds the request's warnings to a successful JSON response. Quarkus calls this filter; applications should not.
     */
    @ServerResponseFilter
    public void addWarnings(ContainerResponseContext response) {
        boolean json = response.hasEntity() && !(response.getEntity() instanceof byte[]);
        ResteasyReactiveRequestContext http = json ? ValidatedMethods.currentRequest() : null;
        if (http != null && response.getStatus() < 300 && !request.warnings().isEmpty()) {
            ResponseWarnings.add(request.warnings(), response, http);
        }
    }
}
