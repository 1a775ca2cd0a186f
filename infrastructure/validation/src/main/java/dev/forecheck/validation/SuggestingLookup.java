package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A lookup that adds "did you mean" suggestions to its {@code not_found} errors. */
public interface SuggestingLookup<K, V> extends Lookup<K, V> {

    /**
     * Returns suggestions for keys that were not found. The engine calls it at most once in a validation run, with at
     * most 20 normalised keys. Suggest only what the caller, who is among the facts, may read. A failure loses the
     * suggestions and has no other effect.
     */
    Uni<Map<K, List<String>>> suggest(Set<K> keys, Facts facts);
}
