package dev.forecheck.embeddedpostgres;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Restores a {@link Backup}. The backup is unpacked into a staging folder and started once as a test, and only then
 * replaces the current data. The replaced data is moved aside and never deleted.
 */
final class Restore {
    private static final List<String> RESTORED_ENTRIES =
            Stream.concat(Backup.SECRET_FILES.stream(), Stream.of("postgres")).toList();

    private Restore() {}

    /**
     * Restores a backup file into a data folder. Returns the folder that now holds the replaced data, or nothing if
     * there was no data.
     *
     * @param cancellationCheck runs before each file, and may throw to cancel the restore
     */
    // The "try" warning is suppressed because the data folder's lock only has to be held during the restore, and is
    // never referred to.
    @SuppressWarnings("try")
    static Optional<Path> from(Path file, Path folder, boolean replace, Runnable cancellationCheck) throws IOException {
        ServerAccount.requireDataOwner(folder);
        if (!Files.isRegularFile(file)) {
            throw new IllegalStateException("There is no file " + file + ".");
        }
        Path dataDir = Folders.createPrivate(folder);
        try (FileChannel lock = EmbeddedPostgres.lock(dataDir)) {
            List<Path> former = RESTORED_ENTRIES.stream()
                    .map(dataDir::resolve)
                    .filter(Files::exists)
                    .toList();
            if (!former.isEmpty() && !replace) {
                throw new IllegalStateException(dataDir
                        + " holds data. Add --replace to set that aside, or set FORECHECK_DATA_DIR to another folder.");
            }
            ServerAccount account = ServerAccount.detect();
            Path stagingFolder = dataDir.resolve("restoring");
            try {
                if (Files.exists(stagingFolder.resolve("postgres/postmaster.pid"))) {
                    // An earlier restore was killed, and may have left its server running in the staging folder.
                    new Cluster(stagingFolder, account, true).stop();
                }
                Folders.delete(stagingFolder);
                unpack(file, Folders.createPrivate(stagingFolder), cancellationCheck);
                account.takeOwnership(stagingFolder);
                EmbeddedPostgres.open(stagingFolder, account, true).close();
                cancellationCheck.run();
                Path aside = former.isEmpty() ? null : setAside(former, dataDir, account);
                for (String part : RESTORED_ENTRIES) {
                    if (Files.exists(stagingFolder.resolve(part))) {
                        Files.move(stagingFolder.resolve(part), dataDir.resolve(part));
                    }
                }
                return Optional.ofNullable(aside);
            } finally {
                Folders.delete(stagingFolder);
            }
        }
    }

    private static Path setAside(List<Path> former, Path dataDir, ServerAccount account) throws IOException {
        // The server is stopped before its files are moved, because a service that was killed leaves it running.
        new Cluster(dataDir, account, true).stop();
        Path aside = Files.createTempDirectory(dataDir, "replaced-" + LocalDate.now(ZoneId.systemDefault()) + "-");
        for (Path part : former) {
            Files.move(part, aside.resolve(part.getFileName()));
        }
        return aside;
    }

    private static void unpack(Path file, Path target, Runnable cancellationCheck) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("postgres/backup_label") == null) {
                throw new ZipException("it has no database");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                cancellationCheck.run();
                Path path = target.resolve(entry.getName()).normalize();
                if (!path.startsWith(target)) {
                    throw new ZipException("it reaches outside its folder");
                }
                Files.createDirectories(entry.isDirectory() ? path : requireNonNull(path.getParent()));
                if (!entry.isDirectory()) {
                    try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                        Files.copy(content, path);
                        if (content.getChecksum().getValue() != entry.getCrc()) {
                            throw new ZipException(entry.getName() + " is damaged");
                        }
                    }
                    Folders.setPermissions(path, "rw-------");
                }
            }
        } catch (ZipException | EOFException damaged) {
            throw new IllegalStateException(file + " is no whole backup: " + damaged.getMessage() + ".", damaged);
        }
    }
}
