package dev.forecheck.platform.access;

import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/** Callers with a JWT of the configured issuer, verified by quarkus-oidc. */
@Singleton
class OidcCallers implements TenantConfigResolver {
    private final @Nullable OidcTenantConfig tenant;

    OidcCallers(
            @ConfigProperty(name = "forecheck.oidc.issuer") Optional<String> issuer,
            @ConfigProperty(name = "forecheck.oidc.audience", defaultValue = "forecheck") String audience) {
        this.tenant = issuer.map(url -> OidcTenantConfig.authServerUrl(url)
                        .tenantId("forecheck")
                        .connectionTimeout(Duration.ofSeconds(3))
                        .roles()
                        .roleClaimPath("roles", "groups", "realm_access/roles")
                        .end()
                        .token()
                        .audience(audience)
                        .subjectRequired()
                        .allowJwtIntrospection(false)
                        .allowOpaqueTokenIntrospection(false)
                        .end()
                        .build())
                .orElse(null);
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
        return tenant == null ? Uni.createFrom().nullItem() : Uni.createFrom().item(tenant);
    }

    /** A token that is no JWT, such as a mistyped key, never leaves this process. */
    Uni<Optional<Caller>> find(RoutingContext request, String token) {
        if (!token.matches("[\\w-]+\\.[\\w-]+\\.[\\w-]+")) {
            return Uni.createFrom().item(Optional.empty());
        }
        // The guard words the refusal itself.
        request.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
        return QuarkusHttpUser.getSecurityIdentity(request, null)
                .map(OidcCallers::caller)
                .onFailure(AuthenticationFailedException.class)
                .recoverWithItem(Optional.empty())
                .onFailure()
                .transform(Problem::unavailable);
    }

    private static Optional<Caller> caller(SecurityIdentity identity) {
        if (!(identity.getPrincipal() instanceof JsonWebToken token)
                || token.getName() == null
                || !Keys.storable(token.getName() + token.getSubject())) {
            return Optional.empty();
        }
        String site = token.getClaim("site") instanceof String text ? text : null;
        return Optional.of(new Caller("oidc:" + token.getSubject(), token.getName(), identity.getRoles(), site));
    }
}
