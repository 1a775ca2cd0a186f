package dev.forecheck.platform.settings;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.LaunchMode;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Not for use. Quarkus buries a failure at the start in a long stack trace, so its cause is repeated as the last line. */
public final class LastWords {
    private static final AtomicBoolean HOOK_REGISTERED = new AtomicBoolean();

    private LastWords() {}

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
