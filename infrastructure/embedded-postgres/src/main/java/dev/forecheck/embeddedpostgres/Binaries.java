package dev.forecheck.embeddedpostgres;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** Provides PostgreSQL's programs for this operating system, which it unpacks once from the class path into a cache. */
final class Binaries {
    static final String MAJOR = "17";
    static final String VERSION = MAJOR + ".11";

    private Binaries() {}

    /**
     * Returns the folder with PostgreSQL's programs, and unpacks them first if they are not in the cache.
     *
     * @param fallback the folder to unpack into if the cache is not writable
     */
    static Path unpackIfMissing(Path fallback) throws IOException {
        String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String platform = (os.contains("mac") ? "darwin" : os.startsWith("windows") ? "windows" : os)
                + (System.getProperty("os.arch").matches("aarch64|arm64")
                        ? "-arm_64"
                        : "-" + System.getProperty("os.arch").replace("amd64", "x86_64"));
        if (Files.exists(Path.of("/etc/alpine-release"))) {
            throw new IllegalStateException(
                    "The embedded PostgreSQL needs glibc, which Alpine lacks. Set FORECHECK_DB_URL to a server of your own.");
        }
        Path home = cache(fallback).resolve("postgres-" + VERSION + "-" + platform);
        if (!Files.isDirectory(home)) {
            Path stagingFolder = Files.createTempDirectory(requireNonNull(home.getParent()), "unpacking");
            try {
                unpack(platform, stagingFolder);
                Files.move(stagingFolder, home, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                if (!Files.isDirectory(home)) {
                    throw e;
                }
            } finally {
                Folders.delete(stagingFolder);
            }
        }
        return home.resolve("bin");
    }

    /**
     * Returns the cache folder, which is never one that other users can write to. Root's cache is outside its home, so
     * that the account that runs PostgreSQL can read it.
     */
    private static Path cache(Path fallback) {
        Path cache = ServerAccount.isRoot()
                ? Path.of("/var/cache/forecheck")
                : Path.of(System.getProperty("user.home"), ".cache", "forecheck");
        try {
            if (cache.isAbsolute() && Files.isWritable(Files.createDirectories(cache))) {
                Folders.setPermissions(cache, "rwxr-xr-x");
                return cache;
            }
            return fallback;
        } catch (IOException readOnly) {
            return fallback;
        }
    }

    private static void unpack(String platform, Path target) throws IOException {
        InputStream archive = Binaries.class.getResourceAsStream("/postgres-" + platform + ".txz");
        if (archive == null) {
            throw new IllegalStateException("This build has no PostgreSQL for " + platform
                    + ". Build on this system, or set FORECHECK_DB_URL to a server of your own.");
        }
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = target.resolve(entry.getName()).normalize();
                if (!file.startsWith(target)) {
                    throw new IOException("The archive reaches outside its folder: " + entry.getName());
                }
                Files.createDirectories(entry.isDirectory() ? file : requireNonNull(file.getParent()));
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (entry.isLink()) {
                    Files.copy(target.resolve(entry.getLinkName()), file);
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, file);
                }
            }
        }
        for (Path path : Folders.deepestFirst(target)) {
            if (!Files.isSymbolicLink(path)) {
                Folders.setPermissions(path, "rwxr-xr-x");
            }
        }
    }
}
