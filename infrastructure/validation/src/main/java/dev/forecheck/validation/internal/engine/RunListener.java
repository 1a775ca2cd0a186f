package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.loading.LookupCall;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bean that hears of each run as a whole. The Dev UI has one. */
public interface RunListener {
    /** @param failure why the run came to no verdict, if it did not */
    record RunSummary(
            String label,
            int inputs,
            Duration time,
            List<LookupCall> calls,
            List<Violation> violations,
            @Nullable Throwable failure) {}

    void finished(RunSummary run);
}
