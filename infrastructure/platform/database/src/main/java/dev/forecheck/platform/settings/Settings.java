package dev.forecheck.platform.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.util.Map;
import java.util.Optional;

/** What an operator sets, usually as {@code FORECHECK_} variables. docs/operations.md explains each. */
@ConfigMapping(prefix = "forecheck")
public interface Settings {
    @WithName("data.dir")
    @WithDefault("data")
    String dataDir();

    @WithName("db.url")
    Optional<String> databaseUrl();

    @WithName("db.queue-size")
    @WithDefault("2048")
    int queueSize();

    @WithName("admin.token")
    Optional<String> adminToken();

    /** By names like {@code hr.desk.token}: a variable does not say where the name of its caller ends. */
    Map<String, String> keys();

    @WithName("oidc.issuer")
    Optional<String> issuer();

    @WithName("oidc.audience")
    @WithDefault("forecheck")
    String audience();

    @WithDefault("false")
    boolean demo();

    @WithDefault("false")
    boolean signInLink();
}
