package dev.forecheck.platform.http;

import io.quarkus.logging.Log;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.apache.commons.io.file.PathUtils;

/** A folder for what one request keeps on disk. Its calls block. */
public final class TemporaryFolder {
    private static final String PREFIX = "forecheck-import-";
    private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

    private TemporaryFolder() {}

    public static Path create() throws IOException {
        return Files.createTempDirectory(PREFIX);
    }

    public static void remove(Path folder) {
        try {
            PathUtils.deleteDirectory(folder);
        } catch (IOException e) {
            Log.warnf("Cannot remove %s: %s", folder, e);
        }
    }

    /** Removes what a killed process left behind. */
    public static void sweep() {
        Instant before = Instant.now().minus(ABANDONED_AFTER);
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(PathUtils.getTempDirectory(), PREFIX + "*")) {
            for (Path folder : folders) {
                if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                        && Files.getLastModifiedTime(folder).toInstant().isBefore(before)) {
                    remove(folder);
                }
            }
        } catch (IOException e) {
            Log.warnf("Cannot look for abandoned uploads: %s", e);
        }
    }
}
