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

/** Decides whether authentication failed because the token is invalid, or because the OIDC provider is unavailable. */
public final class TokenFailures {
    /**
     * The provider's signing keys are fetched again at most this often. For this long after a failed fetch, a token
     * with an unknown key gets a 503, because the key may be a valid one that could not be fetched.
     */
    static final Duration KEY_REFRESH_INTERVAL = Duration.ofSeconds(5);

    private static final Duration PROVIDER_TIMEOUT = Duration.ofSeconds(4);

    /** A token verification that takes longer than this is assumed to be waiting for the OIDC provider. */
    private static final Duration STALLED_AFTER = Duration.ofMillis(200);

    private static final Pattern JWT = Pattern.compile("[\\w-]+\\.[\\w-]+\\.[\\w-]+");

    private final Map<RoutingContext, Instant> runningVerifications = new ConcurrentHashMap<>();
    private volatile Instant lastOutageAt = Instant.EPOCH;

    /** Tells whether a token has the form of a JWT. No other token is ever passed to the OIDC provider. */
    public static boolean isJwt(String token) {
        return JWT.matcher(token).matches();
    }

    /**
     * Limits how long the verification of a request's JWT may wait for the OIDC provider, and tracks the verification
     * while it runs. A request without a JWT gets no timeout.
     */
    public Uni<SecurityIdentity> withProviderTimeout(Uni<SecurityIdentity> identity, RoutingContext request) {
        String header = request.request().getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !isJwt(header.substring(header.indexOf(' ') + 1).strip())) {
            return identity;
        }
        return Uni.createFrom().deferred(() -> {
            runningVerifications.put(request, Instant.now());
            return ProviderTimeout.limit(identity, request, PROVIDER_TIMEOUT)
                    .onTermination()
                    .invoke(() -> runningVerifications.remove(request));
        });
    }

    /**
     * Returns a 503 if the token could not be verified because the provider is unavailable, and otherwise a 401. The
     * reason for a 401 is only logged, and not sent to the client.
     */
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
        // The reason is built from the error's details, because the exception's own message would put the token in the
        // log.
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
                || cause instanceof io.netty.channel.unix.Errors.NativeIoException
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
