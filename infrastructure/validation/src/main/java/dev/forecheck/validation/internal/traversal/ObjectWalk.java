package dev.forecheck.validation.internal.traversal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.TreeNode;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Conditional;
import dev.forecheck.validation.internal.constraints.GraphValidator;
import dev.forecheck.validation.internal.model.DeclaredRules;
import dev.forecheck.validation.internal.model.Groups;
import dev.forecheck.validation.internal.model.MethodCall;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lists the objects of an input by following its {@code @Valid} properties, in order and without recursion, for the
 * {@link AsyncValidator}s. It validates nothing, but finds where Hibernate Validator must be started in addition to the
 * input itself: at a body without {@code @Valid}, in a list of inputs, and at a {@link Conditional}.
 */
public final class ObjectWalk {
    /**
     * Hibernate Validator recurses, and enters a shared object once for each path to it. Beyond these limits its
     * cascading is switched off, and each object is validated separately.
     */
    private static final int MAX_DEPTH = 100;

    private static final int MAX_SHARED_OBJECTS = 8;

    /**
     * A collection that exceeds its {@code @Size} still has its elements' constraints reported if it has at most this
     * many elements.
     */
    private static final int MAX_OVERSIZED_ELEMENTS = 1000;

    private final Models models;
    private final GraphValidator validator;
    private final boolean skipOversized;
    private final List<Visit> visits = new ArrayList<>();
    private final List<Visit> validationRoots = new ArrayList<>();
    private final List<Visit> replacingVisits = new ArrayList<>(0);
    private final List<Visit> children = new ArrayList<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(8));
    private final IdentityHashMap<Object, Map<String, Integer>> oversized = new IdentityHashMap<>(0);
    private int sharedCount;
    private boolean cascadeDisabled;
    private boolean hasGroupSequence;
    private boolean usesCreateOrUpdateGroup;

    public record Visit(ValuePosition position, Object value, Model model, Set<Class<?>> groups, int depth) {}

    /**
     * Walks the input from its root.
     *
     * @param skipOversized whether to stay out of collections that have more elements than their {@code @Size} allows
     */
    public ObjectWalk(
            ValuePosition root, Set<Class<?>> groups, Models models, GraphValidator validator, boolean skipOversized) {
        this.models = models;
        this.validator = validator;
        this.skipOversized = skipOversized;
        descend(root, 0, -1, true, groups, 0);
        Deque<Visit> pending = new ArrayDeque<>();
        while (!children.isEmpty() || !pending.isEmpty()) {
            while (!children.isEmpty()) {
                pending.push(children.remove(children.size() - 1));
            }
            enter(pending.pop());
        }
    }

    /**
     * Returns the objects of the input in order. An object that occurs twice is listed at each position, but the
     * objects nested in it only once.
     */
    public List<Visit> visits() {
        return visits;
    }

    /** Returns the objects of the input that have {@code @Replaces} on a property. */
    public List<Visit> replacingVisits() {
        return replacingVisits;
    }

    /** Returns the objects at which Hibernate Validator must be started, each with its groups. */
    public List<Visit> validationRoots() {
        return cascadeDisabled ? visits : validationRoots;
    }

    public boolean hasGroupSequence() {
        return hasGroupSequence;
    }

    public boolean usesCreateOrUpdateGroup() {
        return usesCreateOrUpdateGroup;
    }

    public boolean hasSkippedCollections() {
        return !oversized.isEmpty();
    }

    public boolean mayCascade(Object owner, Property property) {
        return !cascadeDisabled && (oversized.isEmpty() || oversizedLength(owner, property) <= MAX_OVERSIZED_ELEMENTS);
    }

    /**
     * Returns whether the value at this path of the input is inside a collection that exceeds its {@code @Size}. No
     * value in such a collection is looked up.
     */
    public boolean isInSkippedCollection(ValuePosition position) {
        return !oversized.isEmpty()
                && position.anyPropertyOnPath((owner, property) -> oversizedLength(owner, property) > 0);
    }

    private int oversizedLength(@Nullable Object owner, Property property) {
        return oversized.getOrDefault(owner, Map.of()).getOrDefault(property.name(), 0);
    }

    private void enter(Visit visit) {
        visits.add(visit);
        Model model = visit.model();
        if (model.replacesRule() != null && !(visit.value() instanceof MethodCall)) {
            replacingVisits.add(visit);
        }
        hasGroupSequence |= model.hasGroupSequence();
        usesCreateOrUpdateGroup |= model.usesCreateOrUpdateGroup();
        cascadeDisabled |= visit.depth() > MAX_DEPTH;
        if (skipOversized) {
            recordOversized(visit);
        }
        if (model.cascadedProperties().isEmpty()) {
            return;
        }
        if (!seen.add(visit.value())) {
            cascadeDisabled |= ++sharedCount > MAX_SHARED_OBJECTS;
            return;
        }
        for (Property property : model.cascadedProperties()) {
            if (oversizedLength(visit.value(), property) > 0 || !validator.isLoaded(visit.value(), property)) {
                continue;
            }
            DeclaredRules declared = property.declared();
            usesCreateOrUpdateGroup |= declared.customContainerElementType() != null;
            Set<Class<?>> groups = Groups.converted(visit.groups(), declared.conversions());
            ValuePosition at = visit.position().property(property);
            if (declared.cascadesKeys()) {
                Containers.forEachKey(at, key -> descend(key, 1, 1, false, groups, visit.depth() + 1));
            }
            if (property.cascaded()) {
                boolean includeContainer = declared.cascadesItself() || property.implicit();
                descend(at, 0, declared.cascadeDepth(), includeContainer, groups, visit.depth() + 1);
            }
        }
    }

    private void recordOversized(Visit visit) {
        for (Property property : visit.model().sizeLimitedProperties()) {
            int size = validator.isLoaded(visit.value(), property)
                    ? Containers.size(
                            requireNonNull(property.accessor().fieldReader()).apply(visit.value()))
                    : 0;
            if (size > property.declared().maxElements()) {
                oversized.computeIfAbsent(visit.value(), any -> new HashMap<>()).put(property.name(), size);
            }
        }
    }

    /**
     * Queues the object at this position for a visit or, if it is a container, the objects inside it.
     *
     * @param level how many containers have been opened so far
     * @param cascadeDepth how many containers Hibernate Validator opens by itself
     * @param includeContainer whether a container that has rules of its own is visited too
     */
    private void descend(
            ValuePosition at, int level, int cascadeDepth, boolean includeContainer, Set<Class<?>> groups, int depth) {
        Object value = at.value();
        if (value == null) {
            return;
        }
        boolean container = Containers.isContainer(value) || (level < cascadeDepth && isPlainIterable(value));
        if (!container
                || (includeContainer
                        && !Models.isJdkType(value.getClass())
                        && models.of(value).hasRules())) {
            add(at, value, level > cascadeDepth, groups, depth);
        }
        if (container) {
            Containers.forEachElement(at, element -> descend(element, level + 1, cascadeDepth, true, groups, depth));
        }
    }

    private static boolean isPlainIterable(Object value) {
        return value instanceof Iterable<?> && !(value instanceof TreeNode) && !Models.isJdkType(value.getClass());
    }

    private void add(ValuePosition at, Object value, boolean beyondCascade, Set<Class<?>> groups, int depth) {
        Model model = models.of(value);
        if (!model.cascadedProperties().isEmpty()
                && seen.contains(value)
                && requireNonNull(at.parent()).isInside(value)) {
            return;
        }
        Set<Class<?>> active = groups;
        if (value instanceof Conditional conditional) {
            Set<Class<?>> more = new LinkedHashSet<>(conditional.activeGroups());
            more.removeAll(groups);
            if (!more.isEmpty()) {
                validationRoots.add(new Visit(at, value, model, more, depth));
                active = new LinkedHashSet<>(groups);
                active.addAll(more);
                hasGroupSequence |= more.stream().anyMatch(Groups::isSequence);
            }
        }
        if (beyondCascade) {
            validationRoots.add(new Visit(at, value, model, groups, depth));
        }
        children.add(new Visit(at, value, model, active, depth));
    }
}
