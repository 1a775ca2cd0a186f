package dev.forecheck.embeddedpostgres;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Creates, lists and deletes folders, and sets their permissions. On a file system without POSIX permissions, a file
 * inherits those of its folder.
 */
final class Folders {
    static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    private Folders() {}

    /**
     * Creates a folder that only its owner can access, and returns its real path. An existing folder keeps its
     * permissions.
     */
    static Path createPrivate(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            setPermissions(Files.createDirectories(folder), "rwx------");
        }
        return folder.toRealPath();
    }

    static void setPermissions(Path path, String permissions) throws IOException {
        if (POSIX) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        }
    }

    static List<Path> deepestFirst(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(folder)) {
            return all.sorted(Comparator.reverseOrder()).toList();
        }
    }

    static void delete(Path folder) throws IOException {
        for (Path path : deepestFirst(folder)) {
            Files.deleteIfExists(path);
        }
    }
}
