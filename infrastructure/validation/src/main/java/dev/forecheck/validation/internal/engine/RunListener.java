package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.loading.LookupCall;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A CDI bean that is notified of each finished validation run. The Dev UI uses one to list the latest runs. */
public interface RunListener {
    /**
     * Describes one finished validation run.
     *
     * @param failure the exception that ended the run without a result, or null if it completed
     */
    record RunSummary(
            String label,
            int inputs,
            Duration time,
            List<LookupCall> calls,
            List<Violation> violations,
            @Nullable Throwable failure) {}

    void finished(RunSummary run);
}
