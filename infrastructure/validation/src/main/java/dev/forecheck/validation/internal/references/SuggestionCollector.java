package dev.forecheck.validation.internal.references;

import dev.forecheck.validation.Facts;
import dev.forecheck.validation.SuggestingLookup;
import dev.forecheck.validation.internal.engine.ViolationCollector;
import dev.forecheck.validation.internal.loading.LookupBatcher;
import dev.forecheck.validation.internal.loading.RunThreads;
import dev.forecheck.validation.internal.location.LocatedViolation;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Collects the first keys of a validation run that were not found, and asks each lookup once for "did you mean"
 * suggestions.
 */
public final class SuggestionCollector {
    private static final int MAX_KEYS = 20;
    private static final int MAX_VIOLATIONS = 1000;

    private final Map<SuggestingLookup<Object, Object>, Map<Object, List<Consumer<List<String>>>>> unknownKeys =
            new LinkedHashMap<>();
    private int keyCount;
    private int violationCount;

    void addIfSuggestible(KeyReference reference, LocatedViolation located, ViolationCollector violations) {
        if (reference.rule().unique()
                || !(reference.loaded().lookup() instanceof SuggestingLookup<Object, Object> lookup)) {
            return;
        }
        boolean known = unknownKeys.getOrDefault(lookup, Map.of()).containsKey(reference.key());
        if ((known || keyCount++ < MAX_KEYS) && violationCount++ < MAX_VIOLATIONS) {
            unknownKeys
                    .computeIfAbsent(lookup, any -> new LinkedHashMap<>())
                    .computeIfAbsent(reference.key(), any -> new ArrayList<>())
                    .add(suggested -> violations.addSuggestions(located, suggested));
        }
    }

    public Uni<Void> fetch(Facts facts, LookupBatcher batcher, RunThreads threads) {
        List<Map.Entry<String, Uni<Void>>> tasks = new ArrayList<>();
        unknownKeys.forEach((lookup, byKey) -> tasks.add(Map.entry(
                lookup.source(),
                threads.withTimeout(lookup.timeout(), () -> lookup.suggest(byKey.keySet(), facts))
                        .invoke(found -> byKey.forEach((key, consumers) ->
                                consumers.forEach(consumer -> consumer.accept(found.getOrDefault(key, List.of())))))
                        .replaceWithVoid()
                        .onFailure()
                        .recoverWithNull())));
        return batcher.call(tasks);
    }
}
