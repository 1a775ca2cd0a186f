package dev.forecheck.platform.http;

import io.quarkus.logging.Log;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import org.apache.commons.io.file.PathUtils;

/**
 * Holds the files that one request keeps on disk. The folder is marked as in use by a file lock, which the operating
 * system releases when the process ends. Creating, removing and sweeping folders blocks. Only the platform needs this
 * class.
 */
public final class TemporaryFolder {
    private static final String PREFIX = "forecheck-import-";
    private static final String LOCK_FILE = "lock";

    /**
     * A folder without a lock file counts as abandoned only after this time. It may still be being created, or may
     * belong to a running release that uses no lock file.
     */
    private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

    private final Path path;
    private final FileChannel lock;

    private TemporaryFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    public static TemporaryFolder create() throws IOException {
        Path path = Files.createTempDirectory(PREFIX);
        FileChannel lock =
                FileChannel.open(path.resolve(LOCK_FILE), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        lock.lock();
        return new TemporaryFolder(path, lock);
    }

    public Path path() {
        return path;
    }

    public void remove() {
        try {
            lock.close();
            PathUtils.deleteDirectory(path);
        } catch (IOException e) {
            Log.warnf("Cannot remove %s: %s", path, e);
        }
    }

    /** Removes the temporary folders that killed processes have left behind, and keeps those of running processes. */
    public static void sweep() {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(PathUtils.getTempDirectory(), PREFIX + "*")) {
            folders.forEach(TemporaryFolder::removeIfAbandoned);
        } catch (IOException e) {
            Log.warnf("Cannot look for abandoned uploads: %s", e);
        }
    }

    private static void removeIfAbandoned(Path folder) {
        try {
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS) && isAbandoned(folder)) {
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException | OverlappingFileLockException notRemovable) {
            Log.debugf("%s stays: %s", folder, notRemovable);
        }
    }

    private static boolean isAbandoned(Path folder) throws IOException {
        if (!Files.exists(folder.resolve(LOCK_FILE))) {
            return Files.getLastModifiedTime(folder)
                    .toInstant()
                    .isBefore(Instant.now().minus(ABANDONED_AFTER));
        }
        try (FileChannel lock =
                FileChannel.open(folder.resolve(LOCK_FILE), StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            return lock.tryLock() != null;
        }
    }
}
