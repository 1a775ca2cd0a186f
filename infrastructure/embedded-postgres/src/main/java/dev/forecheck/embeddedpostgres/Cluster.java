package dev.forecheck.embeddedpostgres;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Creates PostgreSQL's data directory, and starts and stops its server. The caller must hold the data folder's lock.
 */
final class Cluster {
    static final String USER = "forecheck";
    private static final int MAX_START_ATTEMPTS = 3;
    private static final String SETTINGS = """
            # Written at every start. Change settings with ALTER SYSTEM.
            listen_addresses = '127.0.0.1'
            port = %d
            unix_socket_directories = ''
            fsync = %s
            synchronous_commit = on
            max_connections = 150
            shared_buffers = %s
            max_wal_size = 2GB
            shared_preload_libraries = 'pg_stat_statements'
            timezone = 'UTC'
            log_checkpoints = off
            log_error_verbosity = terse
            log_min_error_statement = panic
            """;

    private final Path folder;
    private final Path pidFile;
    private final Path bin;
    private final ServerAccount account;
    private final boolean durable;

    Cluster(Path dataDir, ServerAccount account, boolean durable) throws IOException {
        this.folder = dataDir.resolve("postgres");
        this.pidFile = folder.resolve("postmaster.pid");
        this.bin = Binaries.unpackIfMissing(dataDir);
        this.account = account;
        this.durable = durable;
    }

    boolean exists() {
        return Files.exists(folder);
    }

    /**
     * Creates the cluster in a staging folder and then renames it, so that an interrupted first start leaves no
     * incomplete cluster.
     */
    void create(String password) throws IOException {
        Path leftover = folder.resolveSibling("postgres.new");
        Folders.delete(leftover);
        Path stagingFolder = Folders.createPrivate(leftover);
        Path passwordFile = Files.writeString(stagingFolder.resolve("password"), password);
        account.takeOwnership(stagingFolder);
        Path fresh = stagingFolder.resolve("cluster");
        List<String> initdb = new ArrayList<>(List.of(
                bin.resolve("initdb").toString(),
                "--pgdata=" + fresh,
                "--username=" + USER,
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--data-checksums"));
        if (!durable) {
            initdb.add("--no-sync");
        }
        account.run(initdb.toArray(new String[0]));
        Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
        Folders.delete(stagingFolder);
    }

    /** Starts the server on a free port, and returns that port. */
    int start() throws IOException {
        String major = Files.readString(folder.resolve("PG_VERSION")).strip();
        if (!major.equals(Binaries.MAJOR)) {
            throw new IllegalStateException(folder + " is a PostgreSQL " + major
                    + " database, and this release has PostgreSQL " + Binaries.MAJOR + ".");
        }
        Folders.setPermissions(folder, "rwx------");
        account.takeOwnership(folder);
        stop();
        Path log = folder.resolve("server.log");
        if (Files.exists(log)) {
            Files.move(log, folder.resolve("server.log.1"), StandardCopyOption.REPLACE_EXISTING);
        }
        for (int attempt = 1; ; attempt++) {
            int port = freePort();
            Files.writeString(
                    folder.resolve("postgresql.conf"), settings(port, durable, System.getProperty("os.name")));
            try {
                runPgCtl("start", "--log=" + log);
                return port;
            } catch (IOException e) {
                String logText = Files.exists(log) ? new String(Files.readAllBytes(log), StandardCharsets.UTF_8) : "";
                if (attempt == MAX_START_ATTEMPTS || !logText.contains("could not bind")) {
                    throw new IOException("PostgreSQL did not start: " + logText, e);
                }
            }
        }
    }

    /**
     * Returns the contents of postgresql.conf. Dynamic shared memory uses mapped files, because containers have little
     * POSIX shared memory. Windows is the exception, since it supports only its own kind.
     */
    static String settings(int port, boolean durable, String osName) {
        return String.format(Locale.ROOT, SETTINGS, port, durable ? "on" : "off", durable ? "256MB" : "64MB")
                + (osName.startsWith("Windows") ? "" : "dynamic_shared_memory_type = mmap\n");
    }

    /** Starts the server again, on the same port, if it has died. */
    void restartIfDead() throws IOException {
        if (!isRunning()) {
            Files.deleteIfExists(pidFile);
            runPgCtl("start", "--log=" + folder.resolve("server.log"));
        }
    }

    /**
     * Stops the server, even one that a killed JVM has left running, and removes the pid file of a server that has
     * died.
     */
    void stop() throws IOException {
        if (isRunning()) {
            runPgCtl("stop", "--mode=fast");
        }
        Files.deleteIfExists(pidFile);
    }

    /**
     * Tells whether this cluster's server is running. The pid file alone does not prove that: its id may have been
     * reused by another process, and the pid file in a copied folder names the original's server.
     */
    private boolean isRunning() throws IOException {
        List<String> lines =
                Files.exists(pidFile) ? Files.readAllLines(pidFile, StandardCharsets.ISO_8859_1) : List.of();
        if (lines.isEmpty() || !lines.get(0).matches("[0-9]{1,18}")) {
            return false;
        }
        return ProcessHandle.of(Long.parseLong(lines.get(0)))
                .map(ProcessHandle::info)
                .filter(info -> isServer(info.command(), info.commandLine(), folder))
                .isPresent();
    }

    /**
     * Tells whether a process is the PostgreSQL server of this folder. It checks the command line, because root in a
     * container may not see the program of another user's process. It falls back on the program, because Windows shows
     * no command line.
     */
    static boolean isServer(Optional<String> program, Optional<String> commandLine, Path folder) {
        return commandLine
                .map(line -> line.strip().endsWith("postgres -D " + folder))
                .orElseGet(() -> program.orElse("").contains("postgres"));
    }

    private void runPgCtl(String action, String option) throws IOException {
        account.run(bin.resolve("pg_ctl").toString(), action, "--pgdata=" + folder, "--wait", "--timeout=600", option);
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
