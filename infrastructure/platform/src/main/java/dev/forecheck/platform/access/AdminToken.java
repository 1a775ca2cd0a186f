package dev.forecheck.platform.access;

import dev.forecheck.embeddedpostgres.SecretFile;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The token of the user {@code admin}: configured, or generated once and kept in the data folder. */
@Singleton
public class AdminToken {
    private final String value;
    private final Optional<Path> file;
    private final boolean fresh;

    AdminToken(
            @ConfigProperty(name = "forecheck.admin.token") Optional<String> configured,
            @ConfigProperty(name = "forecheck.data.dir") String dataDir) {
        Path path = Path.of(dataDir, "admin-token");
        Optional<String> given = configured.map(String::strip).filter(token -> !token.isEmpty());
        this.file = given.isPresent() ? Optional.empty() : Optional.of(path);
        this.fresh = given.isEmpty() && !Files.exists(path);
        this.value = given.orElseGet(() -> SecretFile.readOrCreate(path));
    }

    public String value() {
        return value;
    }

    /** Empty when the token is configured. */
    public Optional<Path> file() {
        return file;
    }

    /** Whether this start generated it. */
    public boolean fresh() {
        return fresh;
    }
}
