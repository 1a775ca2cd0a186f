package dev.forecheck.validation.internal.constraints;

import dev.forecheck.validation.internal.model.MethodCall;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.traversal.Containers;
import dev.forecheck.validation.internal.traversal.ValuePosition;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts a property path of Hibernate Validator into a {@link ValuePosition}. */
final class PathReader {
    private PathReader() {}

    /**
     * Converts a property path of Hibernate Validator to the position of a value in the input, beginning at
     * {@code start}. Each node of the path says which container held the node's owner. While cascading, the previous
     * node has that owner as its value. A constraint on container elements instead ends the path with nodes that have
     * the elements as their own values.
     *
     * @param reached the element of a method argument that was reached last, since no node holds it
     * @param validated the object whose class has the failed constraint, which may be the next such element
     */
    static ValuePosition read(
            Path path, ValuePosition start, Models models, @Nullable Object reached, @Nullable Object validated) {
        List<Path.Node> nodes = new ArrayList<>(4);
        path.forEach(nodes::add);
        int ownValuesFrom = nodes.size();
        while (ownValuesFrom > 0 && nodes.get(ownValuesFrom - 1).getKind() == ElementKind.CONTAINER_ELEMENT) {
            ownValuesFrom--;
        }
        ValuePosition at = start;
        for (int index = 0; index < nodes.size(); index++) {
            Path.Node node = nodes.get(index);
            if (isInContainer(node)) {
                Path.Node holder = nodes.get(index >= ownValuesFrom ? index : Math.max(0, index - 1));
                at = elementPosition(
                        at,
                        node,
                        holder.getKind() == ElementKind.PARAMETER
                                ? elementOfArgument(at, node, reached, validated)
                                : value(holder));
            }
            if (node.getKind() == ElementKind.PARAMETER && start.value() instanceof MethodCall call) {
                at = start.property(call.parameters()
                        .properties()
                        .get(node.as(Path.ParameterNode.class).getParameterIndex()));
            } else if (node.getKind() == ElementKind.PROPERTY && node.getName() != null) {
                boolean holdsElement = index + 1 < nodes.size() && isInContainer(nodes.get(index + 1));
                at = property(at, node.getName(), holdsElement ? null : value(node), models);
            }
        }
        return at;
    }

    /**
     * Returns the position of the property that a path node names. A node that a constraint validator has added has no
     * value, and its name need not be a real property.
     */
    private static ValuePosition property(ValuePosition owner, String name, @Nullable Object known, Models models) {
        Object bean = owner.value();
        Property property = bean == null ? null : models.of(bean).property(name);
        if (property == null) {
            return owner.named(name);
        }
        return known == null ? owner.property(property) : owner.property(property, known);
    }

    private static ValuePosition elementPosition(ValuePosition container, Path.Node node, @Nullable Object given) {
        Object indexOrKey = node.getIndex() != null ? node.getIndex() : node.getKey();
        Object element = given != null || indexOrKey == null || node.getKind() == ElementKind.CONTAINER_ELEMENT
                ? given
                : Containers.get(container.value(), indexOrKey);
        if (node.getKey() != null) {
            return container.entry(node.getKey(), element);
        }
        return node.isInIterable() ? container.element(node.getIndex(), element) : container.content(element);
    }

    private static @Nullable Object elementOfArgument(
            ValuePosition argument, Path.Node node, @Nullable Object reached, @Nullable Object validated) {
        if (node.getIndex() != null) {
            return Containers.get(argument.value(), node.getIndex());
        }
        boolean isElement = validated != null
                && (argument.value() instanceof Set<?> set
                        ? set.contains(validated)
                        : node.getKind() == ElementKind.BEAN);
        return isElement ? validated : reached;
    }

    private static boolean isInContainer(Path.Node node) {
        return switch (node.getKind()) {
            case PROPERTY ->
                node.isInIterable() || node.as(Path.PropertyNode.class).getContainerClass() != null;
            case BEAN -> node.isInIterable() || node.as(Path.BeanNode.class).getContainerClass() != null;
            case CONTAINER_ELEMENT -> true;
            default -> false;
        };
    }

    private static @Nullable Object value(Path.Node node) {
        return switch (node.getKind()) {
            case PROPERTY ->
                node.as(org.hibernate.validator.path.PropertyNode.class).getValue();
            case CONTAINER_ELEMENT ->
                node.as(org.hibernate.validator.path.ContainerElementNode.class).getValue();
            default -> null;
        };
    }
}
