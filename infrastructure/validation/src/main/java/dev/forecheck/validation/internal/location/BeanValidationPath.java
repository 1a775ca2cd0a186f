package dev.forecheck.validation.internal.location;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A property path in Bean Validation's form, such as {@code create.order.lines[0].product}. */
public record BeanValidationPath(List<PathNode> nodes) implements Path {

    /**
     * One node of a property path. As in Bean Validation, the index or key says where the node's owner is in its
     * container.
     *
     * @param getName null for an object as a whole
     */
    public record PathNode(
            ElementKind getKind,
            @Nullable String getName,
            boolean isInIterable,
            @Nullable Integer getIndex,
            @Nullable Object getKey,
            int getParameterIndex,
            List<Class<?>> getParameterTypes)
            implements MethodNode, ParameterNode, PropertyNode, BeanNode {

        public static PathNode method(Method method) {
            return new PathNode(
                    ElementKind.METHOD, method.getName(), false, null, null, -1, List.of(method.getParameterTypes()));
        }

        public static PathNode parameter(String name, int index) {
            return new PathNode(ElementKind.PARAMETER, name, false, null, null, index, List.of());
        }

        public static PathNode property(String name) {
            return new PathNode(ElementKind.PROPERTY, name, false, null, null, -1, List.of());
        }

        /** Creates the path node for a container's element as a whole. */
        public static PathNode element(@Nullable Integer index, @Nullable Object key) {
            return new PathNode(ElementKind.BEAN, null, true, index, key, -1, List.of());
        }

        /** Turns the path node of a container's element into the node for one property of that element. */
        public PathNode withProperty(String property) {
            return new PathNode(ElementKind.PROPERTY, property, true, getIndex, getKey, -1, List.of());
        }

        @Override
        public <T extends Node> T as(Class<T> type) {
            return type.cast(this);
        }

        @Override
        public @Nullable Class<?> getContainerClass() {
            return null;
        }

        @Override
        public @Nullable Integer getTypeArgumentIndex() {
            return null;
        }

        @Override
        public String toString() {
            return requireNonNullElse(getName, "");
        }
    }

    @Override
    public Iterator<Node> iterator() {
        return Collections.<Node>unmodifiableList(nodes).iterator();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (PathNode node : nodes) {
            if (node.isInIterable()) {
                text.append('[')
                        .append(node.getIndex() != null ? node.getIndex() : requireNonNullElse(node.getKey(), ""))
                        .append(']');
            }
            if (node.getName() != null) {
                text.append(text.isEmpty() ? "" : ".").append(node.getName());
            }
        }
        return text.toString();
    }
}
