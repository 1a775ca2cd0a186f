package dev.forecheck.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Walks the objects of an input along its {@code @Valid} properties, in document order and without recursion. */
final class Graph {
    private Graph() {}

    /**
     * An object met again is visited at its new place, but what is below it only once, so cycles end.
     *
     * @param visitor gets each object before its children, and returns the properties not to descend into
     */
    static void walk(Object root, Set<Class<?>> groups, Models models, Function<Node, Set<String>> visitor) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(8));
        Deque<Node> open = new ArrayDeque<>();
        List<Node> children = new ArrayList<>();
        Containers.visit(
                root,
                Location.ROOT,
                Containers.INNERMOST,
                (value, place) -> children.add(node(value, place, groups, null, models)));
        while (!children.isEmpty() || !open.isEmpty()) {
            while (!children.isEmpty()) {
                open.push(children.remove(children.size() - 1));
            }
            Node node = open.pop();
            Set<String> closed = visitor.apply(node);
            if (!seen.add(node.value())) {
                continue;
            }
            for (Property property : node.model().properties()) {
                if (property.cascaded() && !property.exempt() && !closed.contains(property.name())) {
                    Set<Class<?>> below = Groups.converted(node.groups(), property.conversions());
                    Containers.visit(
                            property.reader().apply(node.value()),
                            property.in(node.location()),
                            Containers.INNERMOST,
                            (value, place) -> {
                                if (!seen.contains(value) || !node.isInside(value)) {
                                    children.add(node(value, place, below, node, models));
                                }
                            });
                }
            }
        }
    }

    private static Node node(Object value, Location place, Set<Class<?>> groups, @Nullable Node parent, Models models) {
        Set<Class<?>> active =
                value instanceof Conditional conditional ? Groups.with(groups, conditional.activeGroups()) : groups;
        return new Node(value, models.of(value), place, active, parent);
    }
}
