package dev.forecheck.embeddedpostgres;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Runs a real PostgreSQL server that listens on the loopback interface and requires a generated password. */
public final class EmbeddedPostgres implements AutoCloseable {
    private final Path dataDir;
    private final boolean durable;
    private final FileChannel lock;
    private final Cluster cluster;
    private final String url;
    private final ScheduledExecutorService supervisor = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "postgres-supervisor");
        thread.setDaemon(true);
        return thread;
    });

    private EmbeddedPostgres(Path dataDir, ServerAccount account, boolean durable, FileChannel lock)
            throws IOException {
        this.dataDir = dataDir;
        this.durable = durable;
        this.lock = lock;
        this.cluster = new Cluster(dataDir, account, durable);
        Path passwordFile = dataDir.resolve("postgres-password");
        if (cluster.exists() && !Files.exists(passwordFile)) {
            throw new IllegalStateException(passwordFile + " is missing. The database cannot be opened without it.");
        }
        String password = SecretFile.readOrCreate(passwordFile);
        if (!cluster.exists()) {
            cluster.create(password);
        }
        this.url = "postgresql://" + Cluster.USER + ":" + password + "@127.0.0.1:" + cluster.start() + "/postgres";
    }

    /**
     * Starts a server that stores every commit durably in this folder. The server recovers by itself after a crash, and
     * a second process cannot open the same folder.
     */
    public static EmbeddedPostgres durable(Path dataDir) {
        return open(dataDir, ServerAccount.detect(), true);
    }

    /** Starts a temporary server for tests. The server and its data are removed when it is closed or the JVM exits. */
    public static EmbeddedPostgres temporary() {
        try {
            EmbeddedPostgres server =
                    open(Files.createTempDirectory("forecheck-postgres"), ServerAccount.detect(), false);
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            return server;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts to watch the server, so that it is restarted within seconds if it dies. */
    // The future of the periodic check is not needed, because closing shuts the executor down.
    @SuppressWarnings("FutureReturnValueIgnored")
    public EmbeddedPostgres supervised() {
        supervisor.scheduleWithFixedDelay(this::restartIfDead, 2, 2, TimeUnit.SECONDS);
        return this;
    }

    /** Returns the server's URL, in the form {@code postgresql://user:password@127.0.0.1:port/database}. */
    public String url() {
        return url;
    }

    @Override
    public synchronized void close() {
        if (!lock.isOpen()) {
            return;
        }
        supervisor.shutdown();
        try {
            try (lock) {
                cluster.stop();
            }
            if (!durable) {
                Folders.delete(dataDir);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static EmbeddedPostgres open(Path folder, ServerAccount account, boolean durable) {
        try {
            Path dataDir = Folders.createPrivate(folder);
            FileChannel lock = lock(dataDir);
            try {
                return new EmbeddedPostgres(dataDir, account, durable, lock);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "The embedded database in " + folder + " cannot start: " + e.getMessage(), e);
        }
    }

    /**
     * Takes the exclusive lock on a data folder, and throws if the folder is in use. The operating system releases the
     * lock when the process ends, even if it is killed.
     */
    static FileChannel lock(Path dataDir) throws IOException {
        FileChannel lock = lockFile(dataDir);
        if (!acquire(lock)) {
            lock.close();
            throw new IllegalStateException("The data folder " + dataDir
                    + " is in use by another Forecheck. Stop that one, or set FORECHECK_DATA_DIR to another folder.");
        }
        return lock;
    }

    static boolean isInUse(Path dataDir) throws IOException {
        try (FileChannel lock = lockFile(dataDir)) {
            return !acquire(lock);
        }
    }

    private static FileChannel lockFile(Path dataDir) throws IOException {
        return FileChannel.open(dataDir.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private synchronized void restartIfDead() {
        try {
            if (lock.isOpen()) {
                cluster.restartIfDead();
            }
        } catch (IOException e) {
            System.getLogger(EmbeddedPostgres.class.getName())
                    .log(System.Logger.Level.WARNING, "The embedded PostgreSQL has died and does not start yet", e);
        }
    }

    private static boolean acquire(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisJvm) {
            return false;
        }
    }
}
