package dev.forecheck.hr.hierarchy;

import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a parent that would make a record its own ancestor, at any depth. Writes hold a lock from before this check
 * until they commit, so two concurrent updates cannot together form a cycle.
 */
public abstract class NoCycleRule<I extends RecordInput> implements AsyncValidator<I, Map<String, String>> {
    private final Class<I> type;
    private final Class<? extends Ancestors> ancestors;
    private final Function<I, @Nullable String> key;
    private final Function<I, @Nullable String> parent;
    private final String parentField;

    protected NoCycleRule(
            Class<I> type,
            Class<? extends Ancestors> ancestors,
            Function<I, @Nullable String> key,
            Function<I, @Nullable String> parent,
            String parentField) {
        this.type = type;
        this.ancestors = ancestors;
        this.key = key;
        this.parent = parent;
        this.parentField = parentField;
    }

    /**
     * Loads the stored hierarchy only if an input moves to another parent, or if stored records are being reviewed for
     * findings. A new record has no stored descendants, so it cannot form a cycle with stored records.
     */
    @Override
    public Uni<Map<String, String>> preload(List<I> inputs, Lookups lookups) {
        boolean anyMove =
                inputs.stream().anyMatch(input -> Edits.isReview(lookups) || isMoved(input, lookups.stored(input)));
        List<I> inputsToLoad = anyMove ? inputs : List.of();
        return Uni.combine()
                .all()
                .unis(lookups.load(ancestors, inputsToLoad, key), lookups.load(ancestors, inputsToLoad, parent))
                .with((found, same) ->
                        new HashMap<>(found.values().stream().findFirst().orElse(Map.of())));
    }

    @Override
    public void check(I input, Map<String, String> parents, Violations violations) {
        String ownKey = key.apply(input);
        String parentKey = parent.apply(input);
        if (ownKey == null) {
            return;
        }
        String self = Keys.fold(ownKey);
        violations.whenAccepted(
                () -> parents.compute(self, (any, old) -> parentKey == null ? null : Keys.fold(parentKey)));
        if (parentKey != null
                && (Keys.same(parentKey, self)
                        || ((Edits.isReview(violations) || isMoved(input, violations.stored(type)))
                                && reaches(parents, Keys.fold(parentKey), self)))) {
            violations.add(Violation.error("cycle").variant(parentField).param("value", parentKey), parentField);
        }
    }

    private boolean isMoved(I input, Optional<I> stored) {
        return stored.isPresent() && !Keys.same(parent.apply(stored.get()), parent.apply(input));
    }

    private static boolean reaches(Map<String, String> parents, String from, String target) {
        return Stream.iterate(from, Objects::nonNull, parents::get)
                .limit(parents.size() + 1L)
                .anyMatch(target::equals);
    }
}
