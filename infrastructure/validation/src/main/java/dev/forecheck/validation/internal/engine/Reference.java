package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Key;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.internal.loading.LoadedKeys;
import dev.forecheck.validation.internal.model.LookupRule;
import dev.forecheck.validation.internal.model.LookupTarget;
import java.util.List;
import java.util.stream.Stream;

/**
 * One value under an {@link Exists} or {@link Unique}.
 *
 * @param value what a message shows; for an entity, its id
 * @param key normalised, and composite if the rule has a scope
 * @param scope where the further parts of the key stand
 */
record Reference(
        LookupRule rule,
        LoadedKeys<Object, Object> loaded,
        Object value,
        Object key,
        Position position,
        List<Position> scope) {

    /** Equal for the same key under the same kind of rule on the same lookup. */
    record Identity(LookupTarget target, boolean unique, Object key) {}

    static Object key(Object value, List<Position> scope) {
        return scope.isEmpty()
                ? value
                : Key.of(Stream.concat(Stream.of(value), scope.stream().map(Position::value))
                        .toArray());
    }

    Identity identity() {
        return new Identity(rule.target(), rule.unique(), key);
    }

    /** Like {@link #identity}, as text. Lengths keep the parts of a composite key apart. */
    String spelledOut() {
        StringBuilder text =
                new StringBuilder(rule.target().name()).append(rule.target().hashCode());
        for (Object part : key instanceof Key composite ? composite.parts() : List.of(key)) {
            text.append(':')
                    .append(part == null ? -1 : part.toString().length())
                    .append(':')
                    .append(part);
        }
        return text.toString();
    }

    void want() {
        loaded.want(key);
    }

    boolean isAnswered() {
        return loaded.isAnswered(key);
    }
}
