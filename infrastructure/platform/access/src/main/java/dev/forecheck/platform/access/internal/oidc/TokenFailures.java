package dev.forecheck.platform.access.internal.oidc;

import dev.forecheck.validation.Problem;
import io.quarkus.logging.Log;
import io.quarkus.oidc.OIDCException;
import io.quarkus.oidc.common.runtime.OidcEndpointAccessException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.lang.UnresolvableKeyException;

/** Tells a bad token from a provider that does not answer. */
public final class TokenFailures {
    /** After the provider's keys could not be fetched, a key that is unknown may well be a new one. */
    static final Duration KEY_REFRESH_INTERVAL = Duration.ofSeconds(5);

    private static final Duration PROVIDER_TIMEOUT = Duration.ofSeconds(4);

    /** A check that takes longer is waiting for the provider. */
    private static final Duration STALLED_AFTER = Duration.ofMillis(200);

    private static final Pattern JWT = Pattern.compile("[\\w-]+\\.[\\w-]+\\.[\\w-]+");

    private final Map<RoutingContext, Instant> runningVerifications = new ConcurrentHashMap<>();
    private volatile Instant lastOutageAt = Instant.EPOCH;

    /** Tells whether a token has the form of a JWT. No other token is ever shown to the provider. */
    public static boolean isJwt(String token) {
        return JWT.matcher(token).matches();
    }

    /** Limits how long the check of a JWT may wait for the provider, and notes that it is waiting. */
    public Uni<SecurityIdentity> withProviderTimeout(Uni<SecurityIdentity> identity, RoutingContext request) {
        String header = request.request().getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !isJwt(header.substring(header.lastIndexOf(' ') + 1))) {
            return identity;
        }
        return Uni.createFrom().deferred(() -> {
            runningVerifications.put(request, Instant.now());
            return ProviderTimeout.limit(identity, request, PROVIDER_TIMEOUT)
                    .onTermination()
                    .invoke(() -> runningVerifications.remove(request));
        });
    }

    /** A 503 if the token could not be judged, and otherwise a 401, whose reason goes to the log alone. */
    public Problem toProblem(Throwable failure) {
        List<Throwable> causes = ExceptionUtils.getThrowableList(failure);
        Optional<InvalidJwtException> invalid = causes.stream()
                .filter(InvalidJwtException.class::isInstance)
                .map(InvalidJwtException.class::cast)
                .findFirst();
        boolean unknownKey = causes.stream().anyMatch(UnresolvableKeyException.class::isInstance);
        if (failure instanceof ClassCastException) {
            return unauthorized("One of its claims has the wrong type.");
        }
        Instant now = Instant.now();
        if (unknownKey
                && (lastOutageAt.isAfter(now.minus(KEY_REFRESH_INTERVAL))
                        || runningVerifications.values().stream().anyMatch(now.minus(STALLED_AFTER)::isAfter))) {
            return Problem.unavailable(new IllegalStateException("The provider's keys cannot be fetched"));
        }
        if (!(failure instanceof AuthenticationFailedException)
                || (invalid.isEmpty() && causes.stream().anyMatch(TokenFailures::isOutage))) {
            lastOutageAt = Instant.now();
            return Problem.unavailable(new IllegalStateException(
                    "The provider's keys cannot be fetched: " + causes.get(causes.size() - 1)));
        }
        // The exception's own message quotes the token.
        return unauthorized(
                unknownKey
                        ? "The provider has no key with its id."
                        : invalid.map(error -> error.getErrorDetails().stream()
                                        .map(detail -> detail.getErrorMessage().replaceAll("eyJ[\\w.-]*", "…"))
                                        .collect(Collectors.joining(" ")))
                                .orElse("It is no token of the provider."));
    }

    private static boolean isOutage(Throwable cause) {
        return cause instanceof OIDCException
                || cause instanceof OidcEndpointAccessException
                || cause instanceof java.net.SocketException
                || cause instanceof java.net.UnknownHostException
                || cause instanceof javax.net.ssl.SSLException
                || cause instanceof io.vertx.core.VertxException
                || cause instanceof java.util.concurrent.TimeoutException
                || cause instanceof io.smallrye.mutiny.TimeoutException;
    }

    static Problem unauthorized(String reason) {
        String line = reason.replaceAll("\\p{Cntrl}", " ");
        Log.infof("A token was refused. %s", line.substring(0, Math.min(300, line.length())));
        return new Problem(401, "unauthorized");
    }
}
