package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A lookup that adds "did you mean" to its {@code not_found} errors. */
public interface SuggestingLookup<K, V> extends Lookup<K, V> {

    /**
     * Called at most once in a run, with at most 20 normalised keys. Offer only what the caller, who is among the
     * facts, may read. A failure costs the suggestions and nothing else.
     */
    Uni<Map<K, List<String>>> suggest(Set<K> keys, Facts facts);
}
