package dev.forecheck.platform.access;

import dev.forecheck.platform.settings.Settings;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;

/** Tells quarkus-oidc about the configured issuer. */
@Singleton
class OidcIssuer implements TenantConfigResolver {
    private final Optional<OidcTenantConfig> tenant;

    OidcIssuer(Settings settings) {
        this.tenant = settings.issuer()
                .map(url -> OidcTenantConfig.authServerUrl(url)
                        .tenantId("forecheck")
                        .connectionTimeout(Duration.ofSeconds(3))
                        .roles()
                        .roleClaimPath("roles", "groups", "realm_access/roles")
                        .end()
                        .token()
                        .audience(settings.audience())
                        .subjectRequired()
                        .allowJwtIntrospection(false)
                        .allowOpaqueTokenIntrospection(false)
                        .end()
                        .build());
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
        return Uni.createFrom().optional(tenant);
    }
}
