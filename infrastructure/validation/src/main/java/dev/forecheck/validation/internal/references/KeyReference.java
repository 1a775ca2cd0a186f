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
 * One value under an {@link Exists} or {@link Unique}.
 *
 * @param value what a message shows; for an entity, its id
 * @param key normalised, and composite if the rule has a scope
 * @param scope where the further parts of the key stand
 * @param siblings if the scope is new or unknown, the object whose values share it; no stored row counts then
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

    /** Equal for the same key under the same kind of rule on the same lookup. */
    record ComparisonKey(
            LookupTarget target,
            boolean unique,
            Object key,
            @Nullable IdentityKey scopeOwner) {

        /** The identity by which an input's key is compared with those of a stored record. */
        static ComparisonKey forStoredRecord(LookupRule rule, Object key) {
            return new ComparisonKey(
                    rule.target(), rule.unique(), key instanceof CandidateRow row ? row.values() : key, null);
        }

        /** Writes the identity as text. Lengths keep the parts of a composite key apart. */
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

    /** Gives a value the form in which a message can show it. */
    static @Nullable Object displayValue(@Nullable Object value) {
        if (value instanceof Key composite) {
            return composite.parts().stream()
                    .map(part -> requireNonNullElse(displayValue(part), ""))
                    .toList();
        }
        return value instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : value;
    }

    /** Equal for the references that are repeats of each other. Among entities, the database has said which are. */
    ComparisonKey comparisonKey() {
        RowMatch match = match();
        return new ComparisonKey(
                rule.target(), rule.unique(), match == null ? key : match.representative(), scopeOwner);
    }

    /** Null unless this is a rule on an entity, and the database has something to say about the value. */
    @Nullable
    RowMatch match() {
        return key instanceof CandidateRow && loaded.find(key) instanceof RowMatch match ? match : null;
    }

    /** Whether the value may repeat any other. The null that stands for a new scope is none that an index ignores. */
    boolean isExemptFromUniqueness() {
        RowMatch match = match();
        return match != null && (match.outsideCondition() || (match.distinctNull() && scopeOwner == null));
    }

    /** Whether the lookup has found a holder of the value. Among entities, the record's own row is none. */
    boolean isFound() {
        Object found = loaded.find(key);
        return key instanceof CandidateRow
                ? scopeOwner == null && found instanceof RowMatch match && match.stored()
                : found != null;
    }

    /** Returns false if the key has been asked for before. */
    public boolean request() {
        return loaded.request(key);
    }

    boolean isLoaded() {
        return loaded.isFetched(key);
    }

    Violation violation(String code) {
        return Violation.error(code).variant(rule.target().name()).param("value", requireNonNull(displayValue(value)));
    }

    /** A patch that moves a stored value into another scope has its error at the scope that it has sent. */
    ValuePosition positionInPatch() {
        return Stream.concat(Stream.of(position), scope.stream())
                .filter(part -> part.location().kind() != DocumentLocation.JsonKind.ABSENT)
                .findFirst()
                .orElse(position);
    }
}
