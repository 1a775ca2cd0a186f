package dev.forecheck.embeddedpostgres;

import java.util.concurrent.CompletableFuture;

/**
 * Delays the exit of the JVM after a signal such as Ctrl+C, so that a command can first stop its server and remove its
 * temporary files.
 */
final class ShutdownSignal implements AutoCloseable {
    private final CompletableFuture<Void> cleanedUp = new CompletableFuture<>();
    private volatile boolean received;

    ShutdownSignal() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            received = true;
            cleanedUp.join();
        }));
    }

    /** Throws if the process has been told to exit, so that the running command stops and cleans up. */
    void throwIfReceived() {
        if (received) {
            throw new IllegalStateException("It was interrupted, and has changed nothing.");
        }
    }

    @Override
    public void close() {
        cleanedUp.complete(null);
    }
}
