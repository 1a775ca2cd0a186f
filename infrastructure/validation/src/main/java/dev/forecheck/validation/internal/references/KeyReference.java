package dev.forecheck.validation.internal.references;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Key;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.loading.CandidateRow;
import dev.forecheck.validation.internal.loading.IdentityKey;
import dev.forecheck.validation.internal.loading.LoadedKeys;
import dev.forecheck.validation.internal.loading.RowMatch;
import dev.forecheck.validation.internal.location.DocumentLocation;
import dev.forecheck.validation.internal.rules.LookupRule;
import dev.forecheck.validation.internal.rules.LookupTarget;
import dev.forecheck.validation.internal.traversal.ValuePosition;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One value that an {@link Exists} or {@link Unique} rule must look up.
 *
 * @param value the value that a message shows; for an entity, its id
 * @param key the normalised lookup key, which is composite if the rule has a scope
 * @param scope the positions of the further parts of the key
 * @param scopeOwner if the scope is new or unknown, the object whose values share it; no stored row counts then
 * @param unchanged whether the replaced record already has the value, which is then neither missing nor taken
 */
public record KeyReference(
        LookupRule rule,
        LoadedKeys<Object, Object> loaded,
        Object value,
        Object key,
        ValuePosition position,
        List<ValuePosition> scope,
        @Nullable IdentityKey scopeOwner,
        boolean unchanged) {

    /**
     * The key by which values under {@code @Exists} or {@code @Unique} are compared with each other. Two keys are equal
     * if they have the same value under the same kind of rule on the same lookup.
     */
    record ComparisonKey(
            LookupTarget target,
            boolean unique,
            Object key,
            @Nullable IdentityKey scopeOwner) {

        /** Returns the comparison key by which an input's value is matched with the values of a stored record. */
        static ComparisonKey forStoredRecord(LookupRule rule, Object key) {
            return new ComparisonKey(
                    rule.target(), rule.unique(), key instanceof CandidateRow row ? row.values() : key, null);
        }

        /**
         * Writes this comparison key as text. Each part is prefixed with its length, which keeps the parts of a
         * composite key apart.
         */
        String asText() {
            StringBuilder text = new StringBuilder(target.name()).append(target.hashCode());
            appendPart(key instanceof CandidateRow row ? new Key(row.values()) : key, text);
            return text.toString();
        }

        private static void appendPart(@Nullable Object part, StringBuilder text) {
            if (part instanceof Key composite) {
                composite.parts().forEach(inner -> appendPart(inner, text));
            } else {
                String partText = String.valueOf(displayValue(part));
                text.append(':')
                        .append(part == null ? -1 : partText.length())
                        .append(':')
                        .append(partText);
            }
        }
    }

    static Object key(Object value, List<ValuePosition> scope) {
        return scope.isEmpty()
                ? value
                : Key.of(Stream.concat(Stream.of(value), scope.stream().map(ValuePosition::value))
                        .toArray());
    }

    /** Converts a key to a form that a message can show: a composite key to a list, and bytes to Base64. */
    static @Nullable Object displayValue(@Nullable Object value) {
        if (value instanceof Key composite) {
            return composite.parts().stream()
                    .map(part -> requireNonNullElse(displayValue(part), ""))
                    .toList();
        }
        return value instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : value;
    }

    /**
     * Returns a key that is equal for {@code @Unique} values that duplicate each other. For a rule on an entity, the
     * database has decided which values are equal.
     */
    ComparisonKey comparisonKey() {
        RowMatch match = match();
        return new ComparisonKey(
                rule.target(), rule.unique(), match == null ? key : match.representative(), scopeOwner);
    }

    /**
     * Returns the database's result for this value. Returns null if the rule is not on an entity, or if the query
     * reported nothing about the value.
     */
    @Nullable
    RowMatch match() {
        return key instanceof CandidateRow && loaded.find(key) instanceof RowMatch match ? match : null;
    }

    /**
     * Returns whether the value may repeat any other, because it is outside the rule's condition or has a null that its
     * index treats as distinct. A null that only stands in for a new scope does not exempt it.
     */
    boolean isExemptFromUniqueness() {
        RowMatch match = match();
        return match != null && (match.outsideCondition() || (match.distinctNull() && scopeOwner == null));
    }

    /**
     * Returns whether the lookup has found a record with this value. For a rule on an entity, the input's own row does
     * not count.
     */
    boolean isFound() {
        Object found = loaded.find(key);
        return key instanceof CandidateRow
                ? scopeOwner == null && found instanceof RowMatch match && match.stored()
                : found != null;
    }

    /**
     * Queues the lookup key of this {@code @Exists} or {@code @Unique} value for loading, and returns false if the key
     * has been requested before.
     */
    public boolean request() {
        return loaded.request(key);
    }

    boolean isLoaded() {
        return loaded.isFetched(key);
    }

    Violation violation(String code) {
        return Violation.error(code).variant(rule.target().name()).param("value", requireNonNull(displayValue(value)));
    }

    /**
     * Returns the property of a merge patch at which this value's error is reported. If the patch leaves the stored
     * value alone and only changes a property of the rule's {@code scope}, the error is reported at that property,
     * since it is the one that the client sent.
     */
    ValuePosition positionInPatch() {
        return Stream.concat(Stream.of(position), scope.stream())
                .filter(part -> part.location().kind() != DocumentLocation.JsonKind.ABSENT)
                .findFirst()
                .orElse(position);
    }
}
