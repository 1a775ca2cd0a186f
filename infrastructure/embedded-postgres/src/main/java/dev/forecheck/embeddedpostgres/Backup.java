package dev.forecheck.embeddedpostgres;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Copies the files of a running server into a zip archive, following PostgreSQL's protocol for base backups. Whatever
 * changes during the copy is also in the write-ahead log that the archive includes, so all databases are restored to
 * the same instant.
 */
final class Backup {
    static final List<String> SECRET_FILES = List.of("postgres-password", "admin-token");

    /**
     * These paths are skipped when the data folder is copied. They are files that a server recreates at startup, and
     * the write-ahead log, which is copied last.
     */
    private static final Pattern EXCLUDED_PATHS = Pattern.compile(
            "postgres/((pg_wal|pg_replslot|pg_dynshmem|pg_notify|pg_serial|pg_snapshots|pg_stat_tmp|pg_subtrans)/.+"
                    + "|postmaster\\..*|server\\.log.*|backup_label.*|.*pgsql_tmp.*|.*pg_internal\\.init.*)");

    private final Path dataDir;
    private final ZipOutputStream zip;
    private final Runnable cancellationCheck;

    private Backup(Path dataDir, ZipOutputStream zip, Runnable cancellationCheck) {
        this.dataDir = dataDir;
        this.zip = zip;
        this.cancellationCheck = cancellationCheck;
    }

    /**
     * Writes a backup of the data folder. The backup file appears only once it is complete, and only its owner can read
     * it.
     *
     * @param cancellationCheck runs before each file, and may throw to cancel the backup
     */
    // The "try" warning is suppressed because the server that is started for a backup only has to run during the copy,
    // and is never referred to.
    @SuppressWarnings("try")
    static void write(Path dataDir, Path file, Runnable cancellationCheck) throws IOException, SQLException {
        if (!Files.isDirectory(dataDir.resolve("postgres"))) {
            throw new IllegalStateException(
                    dataDir + " has no embedded database. Back up a server of your own with pg_dump.");
        }
        Path folder = file.getParent();
        if (Files.exists(file) || folder == null || !Files.isDirectory(folder)) {
            throw new IllegalStateException(file + " must be a new file in a folder that exists.");
        }
        boolean running = EmbeddedPostgres.isInUse(dataDir);
        if (!running) {
            ServerAccount.requireDataOwner(dataDir);
        }
        Path partialFile = Files.createTempFile(folder, file.getFileName() + ".", ".part");
        try (EmbeddedPostgres ownServer = running ? null : EmbeddedPostgres.durable(dataDir)) {
            try (ZipOutputStream zip =
                    new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partialFile)))) {
                zip.setLevel(Deflater.BEST_SPEED);
                new Backup(dataDir.toRealPath(), zip, cancellationCheck).copy();
            }
            try (FileChannel written = FileChannel.open(partialFile, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(partialFile, file);
        } finally {
            Files.deleteIfExists(partialFile);
        }
    }

    private void copy() throws IOException, SQLException {
        String port = Files.readAllLines(dataDir.resolve("postgres/postmaster.pid"), StandardCharsets.ISO_8859_1)
                .get(3);
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:postgresql://127.0.0.1:" + port.strip() + "/postgres",
                        Cluster.USER,
                        Files.readString(dataDir.resolve("postgres-password")).strip());
                Statement sql = connection.createStatement()) {
            // The temporary replication slot keeps the write-ahead log from being recycled, and is dropped when this
            // session ends.
            sql.execute("select pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)");
            String first = row(sql, "select pg_walfile_name(pg_backup_start('forecheck', true))")
                    .getString(1);
            addTree(dataDir.resolve("postgres"));
            ResultSet end = row(sql, "select pg_walfile_name(lsn), labelfile from pg_backup_stop(false)");
            String last = end.getString(1);
            zip.putNextEntry(new ZipEntry("postgres/backup_label"));
            zip.write(end.getString(2).getBytes(StandardCharsets.UTF_8));
            for (Path segment : list(dataDir.resolve("postgres/pg_wal"))) {
                String name = segment.getFileName().toString();
                if (name.length() == first.length() && name.compareTo(first) >= 0 && name.compareTo(last) <= 0) {
                    addFile(segment);
                }
            }
            // This query fails if the session has ended during the copy, in which case its slot has not preserved the
            // write-ahead log.
            sql.execute("select 1");
        }
        for (String secret : SECRET_FILES) {
            addTree(dataDir.resolve(secret));
        }
    }

    private void addTree(Path path) throws IOException {
        try {
            if (EXCLUDED_PATHS.matcher(nameOf(path)).matches()) {
                return;
            }
            if (!Files.isDirectory(path)) {
                addFile(path);
                return;
            }
            zip.putNextEntry(new ZipEntry(nameOf(path) + "/"));
            for (Path inner : list(path)) {
                addTree(inner);
            }
        } catch (NoSuchFileException dropped) {
            // A file that disappears during the copy can be skipped, because the write-ahead log records its removal.
        }
    }

    private void addFile(Path file) throws IOException {
        cancellationCheck.run();
        try (InputStream content = Files.newInputStream(file)) {
            zip.putNextEntry(new ZipEntry(nameOf(file)));
            content.transferTo(zip);
        }
    }

    private String nameOf(Path path) {
        return dataDir.relativize(path).toString().replace('\\', '/');
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    private static ResultSet row(Statement sql, String query) throws SQLException {
        ResultSet result = sql.executeQuery(query);
        result.next();
        return result;
    }
}
