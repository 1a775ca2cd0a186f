package dev.forecheck.embeddedpostgres;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Implements {@code ./run backup} and {@code ./run restore}. It needs PostgreSQL's JDBC driver on the class path. */
final class BackupCommand {
    private BackupCommand() {}

    /**
     * Runs a backup or a restore, and exits with status 1 if it fails.
     *
     * @param arguments {@code backup} or {@code restore}, the data folder, the backup file, and optionally
     *     {@code --replace}
     */
    public static void main(String[] arguments) {
        Path dataDir = Path.of(arguments[1]).toAbsolutePath().normalize();
        Path file = Path.of(arguments[2]).toAbsolutePath().normalize();
        try (ShutdownSignal shutdownSignal = new ShutdownSignal()) {
            if (arguments[0].equals("backup")) {
                Backup.write(dataDir, file, shutdownSignal::throwIfReceived);
                System.out.println(
                        "Saved " + dataDir + " to " + file + ". It holds all records and the admin's token.");
            } else {
                Restore.from(
                                file,
                                dataDir,
                                arguments.length > 3 && arguments[3].equals("--replace"),
                                shutdownSignal::throwIfReceived)
                        .ifPresent(formerData -> System.out.println("The former data is in " + formerData + "."));
                System.out.println("Restored " + dataDir + " from " + file + ".");
            }
        } catch (IllegalStateException | UncheckedIOException | SQLException refused) {
            fail(arguments[0], refused.getMessage());
        } catch (FileAlreadyExistsException taken) {
            fail(arguments[0], taken.getFile() + " is a file, where a folder is needed.");
        } catch (IOException failed) {
            fail(
                    arguments[0],
                    failed instanceof NoSuchFileException ? "There is no " + failed.getMessage() : failed.toString());
        }
    }

    @SuppressWarnings("SystemExitOutsideMain")
    private static void fail(String command, @Nullable String reason) {
        System.err.println("The " + command + " has failed. " + reason);
        System.exit(1);
    }
}
