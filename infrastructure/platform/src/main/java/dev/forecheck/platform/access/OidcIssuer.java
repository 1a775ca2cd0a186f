package dev.forecheck.platform.access;

import dev.forecheck.platform.settings.Settings;
import dev.forecheck.platform.tenants.Tenant;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import io.quarkus.logging.Log;
import io.quarkus.oidc.OIDCException;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.common.runtime.OidcEndpointAccessException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.security.Principal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.lang.UnresolvableKeyException;

/** Tells quarkus-oidc about the configured issuer, and makes callers of the tokens that it has verified. */
@Singleton
class OidcIssuer implements TenantConfigResolver {
    /** How far the provider's clock may be ahead. An expired token gets no such grace. */
    static final int CLOCK_SKEW_SECONDS = 60;

    /** After the provider's keys could not be fetched, a key that is unknown may well be a new one. */
    private static final Duration KEY_REFRESH = Duration.ofSeconds(5);

    private static final Duration PATIENCE = Duration.ofSeconds(4);

    /** A check that takes longer is waiting for the provider. */
    private static final Duration STALLED = Duration.ofMillis(200);

    private final Map<RoutingContext, Instant> checking = new ConcurrentHashMap<>();
    private final Optional<OidcTenantConfig> provider;
    private final BrowserSignIn browser;
    private final String tenantClaim;
    private volatile Instant unreachableAt = Instant.EPOCH;

    OidcIssuer(
            Settings settings,
            BrowserSignIn browser,
            @ConfigProperty(name = "forecheck.oidc.client-id") Optional<String> client,
            @ConfigProperty(name = "forecheck.oidc.roles-claim") Optional<String> rolesClaim,
            @ConfigProperty(name = "forecheck.oidc.tenant-claim", defaultValue = "tenant") String tenantClaim) {
        this.browser = browser;
        this.tenantClaim = tenantClaim;
        List<String> rolePaths = rolesClaim
                .map(OidcIssuer::spellings)
                .orElseGet(() -> Stream.concat(
                                Stream.of("roles", "groups", "permissions", "realm_access/roles"),
                                Stream.concat(Stream.of(settings.audience()), client.stream())
                                        .map(own -> "resource_access/\"" + own + "\"/roles"))
                        .toList());
        this.provider = settings.issuer()
                .map(url -> OidcTenantConfig.authServerUrl(url)
                        .tenantId("forecheck")
                        .connectionTimeout(Duration.ofSeconds(3))
                        .roles()
                        .roleClaimPath(rolePaths)
                        .end()
                        .token()
                        .audience(settings.audience())
                        .subjectRequired()
                        .lifespanGrace(CLOCK_SKEW_SECONDS)
                        .forcedJwkRefreshInterval(KEY_REFRESH)
                        .allowJwtIntrospection(false)
                        .allowOpaqueTokenIntrospection(false)
                        .end()
                        .build());
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
        return Uni.createFrom().optional(BrowserSignIn.covers(request) ? browser.client() : provider);
    }

    /** quarkus-oidc would wait for ever for a provider that takes the connection and says nothing. */
    Uni<SecurityIdentity> inTime(Uni<SecurityIdentity> identity, RoutingContext request) {
        String given = provider.isEmpty() ? null : request.request().getHeader(HttpHeaders.AUTHORIZATION);
        if (given == null || !given.contains(".")) {
            return identity;
        }
        return Uni.createFrom().emitter(answer -> {
            long timer = request.vertx()
                    .setTimer(
                            PATIENCE.toMillis(),
                            id -> answer.fail(new java.util.concurrent.TimeoutException("No answer in " + PATIENCE)));
            checking.put(request, Instant.now());
            answer.onTermination(() -> {
                checking.remove(request);
                request.vertx().cancelTimer(timer);
            });
            identity.onTermination()
                    .invoke(() -> checking.remove(request))
                    .subscribe()
                    .with(answer::complete, answer::fail);
        });
    }

    /** Throws a 401 for nobody, and for a name that the audit could not store. */
    Caller callerOf(SecurityIdentity identity) {
        Principal user = identity.getPrincipal();
        if (user instanceof Caller key) {
            return key;
        }
        JsonWebToken token = user instanceof JsonWebToken jwt ? jwt : null;
        String id = token == null ? "user:" + user.getName() : "oidc:" + token.getSubject();
        if (identity.isAnonymous() || user.getName() == null || !Keys.storable(id + user.getName())) {
            throw new Problem(401, "unauthorized");
        }
        if (token == null) {
            return new Caller(
                    id, user.getName(), identity.getRoles(), null, Tenant.areSeveral() ? "" : null, null, null);
        }
        if (token.getExpirationTime() < Instant.now().getEpochSecond()) {
            throw refused("It has expired.");
        }
        // The console's ID token passes through the address bar at sign-out, and may have the API's audience.
        if (browser.client().isPresent() && "ID".equals(token.getClaim("typ"))) {
            throw refused("It is an ID token, and no access token.");
        }
        // A group comes as its path.
        Set<String> roles = identity.getRoles().stream()
                .map(role -> role.startsWith("/") ? role.substring(role.lastIndexOf('/') + 1) : role)
                .collect(Collectors.toSet());
        return new Caller(
                id,
                user.getName(),
                roles,
                Claims.single(token, "site").orElse(null),
                Tenant.areSeveral() ? Claims.single(token, tenantClaim).orElse("") : null,
                token.getIssuer(),
                token.getSubject());
    }

    /** A 503 if the token could not be judged, and otherwise a 401, whose reason goes to the log alone. */
    Problem refusal(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .toList();
        Optional<InvalidJwtException> invalid = causes.stream()
                .filter(InvalidJwtException.class::isInstance)
                .map(InvalidJwtException.class::cast)
                .findFirst();
        boolean unknownKey = causes.stream().anyMatch(UnresolvableKeyException.class::isInstance);
        if (failure instanceof ClassCastException) {
            return refused("One of its claims has the wrong type.");
        }
        Instant now = Instant.now();
        if (unknownKey
                && (unreachableAt.isAfter(now.minus(KEY_REFRESH))
                        || checking.values().stream().anyMatch(now.minus(STALLED)::isAfter))) {
            return Problem.unavailable(new IllegalStateException("The provider's keys cannot be fetched"));
        }
        if (!(failure instanceof AuthenticationFailedException)
                || (invalid.isEmpty() && causes.stream().anyMatch(OidcIssuer::isOutage))) {
            unreachableAt = Instant.now();
            return Problem.unavailable(new IllegalStateException(
                    "The provider's keys cannot be fetched: " + causes.get(causes.size() - 1)));
        }
        // The exception's own message quotes the token.
        return refused(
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

    private static Problem refused(String reason) {
        String line = reason.replaceAll("\\p{Cntrl}", " ");
        Log.infof("A token was refused. %s", line.substring(0, Math.min(300, line.length())));
        return new Problem(401, "unauthorized");
    }

    /** Quarkus splits a path at slashes outside quotes, and a claim's name may be a URL. */
    private static List<String> spellings(String claim) {
        return claim.contains("\"")
                ? List.of(claim)
                : Stream.of('"' + claim + '"', claim.contains("/") ? claim : claim.replace('.', '/'))
                        .toList();
    }
}
