package dev.forecheck.embeddedpostgres;

import java.util.concurrent.CompletableFuture;

/** Lets a command that is told to end, as by Ctrl+C, first stop its server and remove its drafts. */
final class Interruption implements AutoCloseable {
    private final CompletableFuture<Void> tidy = new CompletableFuture<>();
    private volatile boolean asked;

    Interruption() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            asked = true;
            tidy.join();
        }));
    }

    /** Throws once the process has been told to end. */
    void check() {
        if (asked) {
            throw new IllegalStateException("It was interrupted, and has changed nothing.");
        }
    }

    @Override
    public void close() {
        tidy.complete(null);
    }
}
