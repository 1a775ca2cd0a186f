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

/** Unpacks a {@link Backup} aside and starts it once. Only then does it take the data's place, and nothing is deleted. */
final class Restore {
    private static final List<String> PARTS =
            Stream.concat(Backup.SECRETS.stream(), Stream.of("postgres")).toList();

    private Restore() {}

    /**
     * Returns the folder that now holds the former data, if there was any.
     *
     * @param checkpoint runs before each file, and may throw to end the work
     */
    @SuppressWarnings("try") // The lock only has to be held.
    static Optional<Path> from(Path file, Path folder, boolean replace, Runnable checkpoint) throws IOException {
        Account.requireOwn(folder);
        if (!Files.isRegularFile(file)) {
            throw new IllegalStateException("There is no file " + file + ".");
        }
        Path dataDir = Folders.createPrivate(folder);
        try (FileChannel lock = EmbeddedPostgres.lock(dataDir)) {
            List<Path> former =
                    PARTS.stream().map(dataDir::resolve).filter(Files::exists).toList();
            if (!former.isEmpty() && !replace) {
                throw new IllegalStateException(dataDir
                        + " holds data. Add --replace to set that aside, or set FORECHECK_DATA_DIR to another folder.");
            }
            Account account = Account.detect();
            Path draft = dataDir.resolve("restoring");
            try {
                if (Files.exists(draft.resolve("postgres/postmaster.pid"))) {
                    // A killed restore has left its server running.
                    new Cluster(draft, account, true).stop();
                }
                Folders.delete(draft);
                unpack(file, Folders.createPrivate(draft), checkpoint);
                account.takeOver(draft);
                EmbeddedPostgres.open(draft, account, true).close();
                checkpoint.run();
                Path aside = former.isEmpty() ? null : setAside(former, dataDir, account);
                for (String part : PARTS) {
                    if (Files.exists(draft.resolve(part))) {
                        Files.move(draft.resolve(part), dataDir.resolve(part));
                    }
                }
                return Optional.ofNullable(aside);
            } finally {
                Folders.delete(draft);
            }
        }
    }

    private static Path setAside(List<Path> former, Path dataDir, Account account) throws IOException {
        // A killed service leaves its server running.
        new Cluster(dataDir, account, true).stop();
        Path aside = Files.createTempDirectory(dataDir, "replaced-" + LocalDate.now(ZoneId.systemDefault()) + "-");
        for (Path part : former) {
            Files.move(part, aside.resolve(part.getFileName()));
        }
        return aside;
    }

    private static void unpack(Path file, Path target, Runnable checkpoint) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("postgres/backup_label") == null) {
                throw new ZipException("it has no database");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                checkpoint.run();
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
                    Folders.permit(path, "rw-------");
                }
            }
        } catch (ZipException | EOFException damaged) {
            throw new IllegalStateException(file + " is no whole backup: " + damaged.getMessage() + ".", damaged);
        }
    }
}
