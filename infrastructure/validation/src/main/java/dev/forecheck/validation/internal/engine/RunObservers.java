package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.ValidationObserver;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.loading.LookupCall;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds the observers and listeners that are notified of lookup calls, violations and finished validation runs. */
public record RunObservers(List<ValidationObserver> observers, List<RunListener> listeners) {

    /**
     * Records the lookup calls and violations of one validation run, and passes them to the observers and listeners.
     */
    final class RunRecorder implements Consumer<LookupCall> {
        private final long start = System.nanoTime();
        private final List<LookupCall> calls = new ArrayList<>();

        @Override
        public synchronized void accept(LookupCall call) {
            observers.forEach(o -> o.lookedUp(call.lookup(), call.keys().size(), call.time(), call.failed()));
            if (!listeners.isEmpty()) {
                calls.add(call);
            }
        }

        void reported(ValidationResult result) {
            for (ValidationObserver observer : observers) {
                result.errors().forEach(observer::reported);
                result.warnings().forEach(observer::reported);
            }
        }

        synchronized void finished(
                @Nullable String label,
                List<RunInput> inputs,
                @Nullable List<ValidationResult> results,
                @Nullable Throwable failure) {
            if (listeners.isEmpty()) {
                return;
            }
            String name = label != null
                    ? label
                    : inputs.stream()
                            .map(input -> input.binding().value())
                            .filter(Objects::nonNull)
                            .map(value -> value.getClass().getSimpleName())
                            .findFirst()
                            .orElse("?");
            List<Violation> violations = (results == null ? List.<ValidationResult>of() : results)
                    .stream()
                            .flatMap(result -> Stream.concat(result.errors().stream(), result.warnings().stream()))
                            .toList();
            RunListener.RunSummary run = new RunListener.RunSummary(
                    name,
                    inputs.size(),
                    Duration.ofNanos(System.nanoTime() - start),
                    List.copyOf(calls),
                    violations,
                    failure);
            listeners.forEach(listener -> listener.finished(run));
        }
    }
}
