package dev.forecheck.validation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One value under an {@link Exists} or {@link Unique}.
 *
 * @param key normalised, and composite if the rule has a scope
 */
record Reference(LookupRule rule, Memo<Object, Object> memo, Object value, Object key, Location place) {

    /** The references of one object, without those whose value or scope failed a local rule. */
    static void collect(Node node, Batcher batcher, Findings findings, Set<String> closed, Consumer<Reference> sink) {
        for (Property property : node.model().properties()) {
            if (property.rules().isEmpty() || property.exempt() || closed.contains(property.name())) {
                continue;
            }
            for (LookupRule rule : property.rules()) {
                List<@Nullable Object> scope = rule.activeIn(node.groups()) ? scope(rule, node, findings) : null;
                if (scope == null) {
                    continue;
                }
                Memo<Object, Object> memo = batcher.memo(rule.lookup());
                Containers.visit(
                        property.reader().apply(node.value()),
                        property.in(node.location()),
                        rule.depth(),
                        (value, place) -> {
                            if (!findings.failed(place)) {
                                sink.accept(new Reference(
                                        rule, memo, value, memo.lookup().normalize(key(value, scope)), place));
                            }
                        });
            }
        }
    }

    /** Equal for the same key under the same kind of rule on the same lookup. */
    List<Object> identity() {
        return List.of(rule.lookup(), rule.unique(), key);
    }

    /** Like {@link #identity}, as text. Lengths keep the parts of a composite key apart. */
    String spelledOut() {
        StringBuilder text = new StringBuilder(rule.lookup().getSimpleName())
                .append(rule.lookup().hashCode());
        for (Object part : key instanceof Key composite ? composite.parts() : List.of(key)) {
            text.append(':')
                    .append(part == null ? -1 : part.toString().length())
                    .append(':')
                    .append(part);
        }
        return text.toString();
    }

    private static @Nullable List<@Nullable Object> scope(LookupRule rule, Node node, Findings findings) {
        List<@Nullable Object> values = new ArrayList<>();
        for (String name : rule.scope()) {
            Node owner = node.owning(name);
            Property property = requireNonNull(owner.model().property(name));
            if (findings.failed(property.in(owner.location()))) {
                return null;
            }
            values.add(property.reader().apply(owner.value()));
        }
        return values;
    }

    private static Object key(Object value, List<@Nullable Object> scope) {
        return scope.isEmpty()
                ? value
                : Key.of(Stream.concat(Stream.of(value), scope.stream()).toArray());
    }
}
