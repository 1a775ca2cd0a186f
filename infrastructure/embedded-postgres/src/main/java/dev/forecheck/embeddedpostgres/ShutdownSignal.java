package dev.forecheck.embeddedpostgres;

import java.util.concurrent.CompletableFuture;

/** Lets a command that is told to end, as by Ctrl+C, first stop its server and remove its drafts. */
final class ShutdownSignal implements AutoCloseable {
    private final CompletableFuture<Void> cleanedUp = new CompletableFuture<>();
    private volatile boolean received;

    ShutdownSignal() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            received = true;
            cleanedUp.join();
        }));
    }

    /** Throws once the process has been told to end. */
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
