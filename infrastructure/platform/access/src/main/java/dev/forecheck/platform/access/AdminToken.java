package dev.forecheck.platform.access;

import dev.forecheck.embeddedpostgres.SecretFile;
import dev.forecheck.platform.settings.Settings;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Holds the token of the user {@code admin}. The token is either configured, or generated once and kept in the data
 * folder.
 */
@Singleton
public class AdminToken {
    private final String value;
    private final Optional<Path> file;
    private final boolean fresh;

    AdminToken(Settings settings) {
        Path path = Path.of(settings.dataDir(), "admin-token");
        Optional<String> given = settings.adminToken().map(String::strip).filter(token -> !token.isEmpty());
        this.file = given.isPresent() ? Optional.empty() : Optional.of(path);
        this.fresh = given.isEmpty() && !Files.exists(path);
        this.value = given.orElseGet(() -> SecretFile.readOrCreate(path));
    }

    public String value() {
        return value;
    }

    /** Returns the file that holds the generated token, or nothing if the token is configured. */
    public Optional<Path> file() {
        return file;
    }

    /** Tells whether the token was generated during this startup. */
    public boolean fresh() {
        return fresh;
    }
}
