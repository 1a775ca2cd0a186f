package dev.forecheck.embeddedpostgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.ds.PGSimpleDataSource;

/** Tests how the embedded server starts, recovers and cleans up, with real PostgreSQL processes. */
@Tag("slow")
class EmbeddedPostgresTest {

    @Test
    void isDurablePrivateAndExclusive(@TempDir Path parent) throws Exception {
        Path data = parent.resolve("my data");
        Files.createDirectories(data.resolve("postgres.new/cluster/left-by-an-interrupted-start"));
        try (EmbeddedPostgres server = EmbeddedPostgres.durable(data)) {
            assertThat(
                            query(
                                    server.url(),
                                    "select concat_ws(' ', current_setting('fsync'), current_setting('synchronous_commit'), current_setting('listen_addresses'), 'a' < 'B' collate \"und-x-icu\")"))
                    .isEqualTo("on on 127.0.0.1 t");
            assertThat(query(server.url(), "show server_version")).isEqualTo(Binaries.VERSION);
            assertThatThrownBy(() -> query(server.url().replace("@", "x@"), "select 1"))
                    .hasMessageContaining("password authentication failed");
            assertThatThrownBy(() -> EmbeddedPostgres.durable(data)).hasMessageContaining("in use by another");
            query(server.url(), "create table kept as select 7 as n");
        }
        if (Folders.POSIX) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("postgres-password"))))
                    .isEqualTo("rw-------");
        }

        // The pid file names an unrelated process, as it may after a power cut when the server's id has been reused.
        Files.writeString(
                data.resolve("postgres/postmaster.pid"), ProcessHandle.current().pid() + "\n");
        try (EmbeddedPostgres again = EmbeddedPostgres.durable(data)) {
            assertThat(query(again.url(), "select n from kept")).isEqualTo("7");
        }

        Files.writeString(data.resolve("postgres/PG_VERSION"), "16\n");
        assertThatThrownBy(() -> EmbeddedPostgres.durable(data)).hasMessageContaining("PostgreSQL 16 database");
    }

    @Test
    void rootCanDoWithoutUserNamespaces(@TempDir Path data) throws Exception {
        assumeTrue(ServerAccount.isRoot(), "Only root needs another account");

        try (EmbeddedPostgres server = EmbeddedPostgres.open(data, ServerAccount.NOBODY, true)) {
            query(server.url(), "create table kept as select 7 as n");
        }
        try (EmbeddedPostgres again = EmbeddedPostgres.durable(data)) {
            assertThat(query(again.url(), "select n from kept")).isEqualTo("7");
        }
    }

    @Test
    void aTemporaryServerLeavesNothing() throws Exception {
        Path folder;
        try (EmbeddedPostgres server = EmbeddedPostgres.temporary()) {
            folder = Path.of(query(server.url(), "show data_directory"));
            assertThat(folder).exists();
        }
        assertThat(folder.getParent()).doesNotExist();
    }

    private static String query(String url, String sql) throws SQLException {
        URI uri = URI.create(url);
        String[] user = uri.getUserInfo().split(":");
        // The test uses a data source, because DriverManager does not see the driver under continuous testing.
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl("jdbc:postgresql://127.0.0.1:" + uri.getPort() + uri.getPath());
        try (Connection connection = source.getConnection(user[0], user[1]);
                java.sql.Statement statement = connection.createStatement()) {
            ResultSet result = statement.execute(sql) ? statement.getResultSet() : null;
            return result != null && result.next() ? result.getString(1) : null;
        }
    }

    @Test
    void theServerIsKnownByItsCommandLineAlone() {
        Path folder = Path.of("data", "postgres");

        assertThat(Cluster.isServer(Optional.empty(), Optional.of("bin/postgres -D " + folder + " "), folder))
                .isTrue();
        assertThat(Cluster.isServer(Optional.empty(), Optional.of("du -s " + folder + " "), folder))
                .isFalse();
    }

    @Test
    void rootLeavesAnotherUsersDataAlone(@TempDir Path data) throws Exception {
        assumeTrue(ServerAccount.isRoot(), "Only root could take it over");
        Files.setAttribute(Files.createDirectory(data.resolve("postgres")), "unix:uid", 4711);
        Path file = data.resolve("backup.zip");

        assertThatThrownBy(() -> Backup.write(data, file, () -> {})).hasMessageContaining("as the user 4711");
        assertThatThrownBy(() -> Restore.from(file, data, true, () -> {})).hasMessageContaining("as the user 4711");
    }

    @Test
    void anInterruptedBackupLeavesNoServerAndNoFile(@TempDir Path home) throws Exception {
        Path data = home.resolve("data");
        EmbeddedPostgres.durable(data).close();
        Runnable interrupted = () -> {
            throw new IllegalStateException("interrupted");
        };

        assertThatThrownBy(() -> Backup.write(data, home.resolve("backup.zip"), interrupted))
                .hasMessage("interrupted");

        assertThat(data.resolve("postgres/postmaster.pid")).doesNotExist();
        assertThat(home.toFile().list()).containsExactly("data");
    }

    @Test
    void windowsKeepsItsOwnSharedMemory() {
        assertThat(Cluster.settings(1, true, "Linux")).contains("mmap");
        assertThat(Cluster.settings(1, true, "Windows 11")).doesNotContain("mmap");
    }
}
