package dev.forecheck.platform.settings;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.LaunchMode;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/**
 * Prints the cause of a failed startup as the last line of the output, because Quarkus buries it in a long stack trace.
 * Only the platform needs this class.
 */
public final class LastWords {
    private static final AtomicBoolean HOOK_REGISTERED = new AtomicBoolean();

    private LastWords() {}

    /**
     * Runs a step of the startup. If the step throws, the exception is passed on, and in production mode its message is
     * printed when the JVM exits.
     */
    public static <T> T explaining(Supplier<T> start) {
        try {
            return start.get();
        } catch (RuntimeException | ExceptionInInitializerError failure) {
            String cause = (failure instanceof Error ? requireNonNull(failure.getCause()) : failure).getMessage();
            if (LaunchMode.current() == LaunchMode.NORMAL && HOOK_REGISTERED.compareAndSet(false, true)) {
                Runtime.getRuntime()
                        .addShutdownHook(new Thread(() -> System.err.println("\nForecheck cannot start. " + cause)));
            }
            throw failure;
        }
    }
}
