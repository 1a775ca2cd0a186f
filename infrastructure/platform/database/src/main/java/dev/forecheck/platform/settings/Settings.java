package dev.forecheck.platform.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.util.Map;
import java.util.Optional;

/**
 * Maps the settings of an operator, which are usually {@code FORECHECK_} environment variables. docs/operations.md
 * explains each of them.
 */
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

    /**
     * Returns the settings of the configured API keys, under flat names such as {@code hr.desk.token}. They are not
     * grouped by key, because an environment variable does not show where the key's name ends.
     */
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
