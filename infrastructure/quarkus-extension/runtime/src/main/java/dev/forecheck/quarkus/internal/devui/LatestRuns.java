package dev.forecheck.quarkus.internal.devui;

import dev.forecheck.validation.Key;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.engine.RunListener;
import dev.forecheck.validation.internal.loading.LookupCall;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.operators.multi.processors.BroadcastProcessor;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/**
 * Keeps a short summary of the latest validation runs for the Dev UI. Only dev mode has this bean, because the recorded
 * keys are users' data.
 */
@Singleton
public class LatestRuns implements RunListener {
    private static final int MAX_RUNS = 50;
    private static final int MAX_SHOWN_ITEMS = 20;

    private final Deque<JsonObject> runs = new ArrayDeque<>();
    private final BroadcastProcessor<JsonObject> live = BroadcastProcessor.create();
    private long count;

    LatestRuns() {}

    @Override
    public synchronized void finished(RunSummary run) {
        JsonObject shown = new JsonObject()
                .put("number", ++count)
                .put("at", Instant.now().toEpochMilli())
                .put("label", run.label())
                .put("inputs", run.inputs())
                .put("millis", millis(run.time()))
                .put(
                        "lookups",
                        new JsonArray(run.calls().stream().map(LatestRuns::call).toList()))
                .put(
                        "errors",
                        run.violations().stream().filter(v -> !v.isWarning()).count())
                .put(
                        "warnings",
                        run.violations().stream().filter(Violation::isWarning).count())
                .put(
                        "violations",
                        violations(
                                run.violations().stream().limit(MAX_SHOWN_ITEMS).toList()))
                .put("failure", run.failure() == null ? null : describe(run.failure()));
        runs.addFirst(shown);
        if (runs.size() > MAX_RUNS) {
            runs.removeLast();
        }
        live.onNext(shown);
    }

    synchronized JsonArray all() {
        return new JsonArray(List.copyOf(runs));
    }

    Multi<JsonObject> live() {
        return live.onOverflow().drop();
    }

    static JsonArray violations(List<Violation> violations) {
        return new JsonArray(violations.stream()
                .map(violation -> new JsonObject()
                        .put(
                                "place",
                                violation.parameter().map(name -> "?" + name).orElse("") + violation.pointer())
                        .put("code", violation.code())
                        .put("detail", violation.detail(Locale.ENGLISH))
                        .put("warning", violation.isWarning()))
                .toList());
    }

    static String describe(Throwable failure) {
        String own = failure instanceof Problem problem
                ? problem.toJson(Locale.ENGLISH).path("detail").asText()
                : failure.toString();
        return failure.getCause() == null ? own : own + " ← " + describe(failure.getCause());
    }

    private static JsonObject call(LookupCall call) {
        return new JsonObject()
                .put("name", call.lookup())
                .put("count", call.keys().size())
                .put(
                        "keys",
                        new JsonArray(call.keys().stream()
                                .limit(MAX_SHOWN_ITEMS)
                                .map(LatestRuns::displayKey)
                                .toList()))
                .put("millis", millis(call.time()))
                .put("failed", call.failed());
    }

    private static String displayKey(Object key) {
        String text = key instanceof Key composite ? composite.parts().toString() : key.toString();
        return text.startsWith(key.getClass().getName() + "@") ? key.getClass().getSimpleName() : text;
    }

    private static double millis(Duration time) {
        return Math.round(time.toNanos() / 100_000.0) / 10.0;
    }
}
