package dev.forecheck.validation.internal.engine;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.TreeNode;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Conditional;
import dev.forecheck.validation.internal.model.Declared;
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
 * Lists the objects of an input along its {@code @Valid} properties, in order and without recursion, for the
 * {@link AsyncValidator}s. It judges nothing, but tells where Hibernate Validator must be started beside the input
 * itself: at a body without {@code @Valid}, in a list of inputs, and at a {@link Conditional}.
 */
final class ObjectWalk {
    /** Hibernate Validator recurses, and enters a shared object once for each way to it. */
    private static final int MOST_DEPTH = 100;

    private static final int MOST_SHARED = 8;

    /** Up to here, the elements of a list that is too long still have their constraints reported. */
    private static final int MOST_JUDGED_IN_VAIN = 1000;

    private final Models models;
    private final GraphValidator validator;
    private final boolean closing;
    private final List<Visit> visits = new ArrayList<>();
    private final List<Visit> starts = new ArrayList<>();
    private final List<Visit> replacing = new ArrayList<>(0);
    private final List<Visit> children = new ArrayList<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(8));
    private final IdentityHashMap<Object, Map<String, Integer>> overfull = new IdentityHashMap<>(0);
    private int shared;
    private boolean flat;
    private boolean sequenced;
    private boolean tellsCreateFromUpdate;

    record Visit(Position position, Object value, Model model, Set<Class<?>> groups, int depth) {}

    /** @param closing whether to stay out of collections that have more elements than their {@code @Size} allows */
    ObjectWalk(Position root, Set<Class<?>> groups, Models models, GraphValidator validator, boolean closing) {
        this.models = models;
        this.validator = validator;
        this.closing = closing;
        descend(root, 0, -1, true, groups, 0);
        Deque<Visit> open = new ArrayDeque<>();
        while (!children.isEmpty() || !open.isEmpty()) {
            while (!children.isEmpty()) {
                open.push(children.remove(children.size() - 1));
            }
            enter(open.pop());
        }
    }

    /** An object that is met again is visited at its new place, but what is below it only once. */
    List<Visit> visits() {
        return visits;
    }

    /** The objects that have {@code @Replaces} on a property. */
    List<Visit> replacing() {
        return replacing;
    }

    /** Where Hibernate Validator is to be started, and with which groups. */
    List<Visit> starts() {
        return flat ? visits : starts;
    }

    boolean isSequenced() {
        return sequenced;
    }

    boolean tellsCreateFromUpdate() {
        return tellsCreateFromUpdate;
    }

    boolean hasClosedAny() {
        return !overfull.isEmpty();
    }

    boolean mayCascade(Object owner, Property property) {
        return !flat && (overfull.isEmpty() || overfullSize(owner, property) <= MOST_JUDGED_IN_VAIN);
    }

    /** Nothing inside a collection that is too long is looked up. */
    boolean isClosed(Position position) {
        return !overfull.isEmpty() && position.passes((owner, property) -> overfullSize(owner, property) > 0);
    }

    private int overfullSize(@Nullable Object owner, Property property) {
        return overfull.getOrDefault(owner, Map.of()).getOrDefault(property.name(), 0);
    }

    private void enter(Visit visit) {
        visits.add(visit);
        Model model = visit.model();
        if (model.replacement() != null && !(visit.value() instanceof MethodCall)) {
            replacing.add(visit);
        }
        sequenced |= model.sequenced();
        tellsCreateFromUpdate |= model.tellsCreateFromUpdate();
        flat |= visit.depth() > MOST_DEPTH;
        if (closing) {
            close(visit);
        }
        if (model.cascades().isEmpty()) {
            return;
        }
        if (!seen.add(visit.value())) {
            flat |= ++shared > MOST_SHARED;
            return;
        }
        for (Property property : model.cascades()) {
            if (overfullSize(visit.value(), property) > 0 || !validator.isLoaded(visit.value(), property)) {
                continue;
            }
            Declared declared = property.declared();
            tellsCreateFromUpdate |= declared.foreignContainerOf() != null;
            Set<Class<?>> groups = Groups.converted(visit.groups(), declared.conversions());
            Position at = visit.position().property(property);
            if (declared.cascadesKeys()) {
                Containers.keys(at, key -> descend(key, 1, 1, false, groups, visit.depth() + 1));
            }
            if (property.cascaded()) {
                boolean itself = declared.cascadesItself() || property.implicit();
                descend(at, 0, declared.reach(), itself, groups, visit.depth() + 1);
            }
        }
    }

    private void close(Visit visit) {
        for (Property property : visit.model().limited()) {
            int size = validator.isLoaded(visit.value(), property)
                    ? Containers.size(
                            requireNonNull(property.accessor().stored()).apply(visit.value()))
                    : 0;
            if (size > property.declared().mostElements()) {
                overfull.computeIfAbsent(visit.value(), any -> new HashMap<>()).put(property.name(), size);
            }
        }
    }

    /**
     * @param level how many containers have been opened
     * @param reach how many Hibernate Validator opens by itself
     * @param itself whether a container that has rules of its own is to be visited too
     */
    private void descend(Position at, int level, int reach, boolean itself, Set<Class<?>> groups, int depth) {
        Object value = at.value();
        if (value == null) {
            return;
        }
        boolean container = Containers.isContainer(value) || (level < reach && isPlainIterable(value));
        if (!container
                || (itself
                        && !Models.isPlatformType(value.getClass())
                        && models.of(value).hasRules())) {
            add(at, value, level > reach, groups, depth);
        }
        if (container) {
            Containers.elements(at, element -> descend(element, level + 1, reach, true, groups, depth));
        }
    }

    private static boolean isPlainIterable(Object value) {
        return value instanceof Iterable<?> && !(value instanceof TreeNode) && !Models.isPlatformType(value.getClass());
    }

    private void add(Position at, Object value, boolean beyondReach, Set<Class<?>> groups, int depth) {
        Model model = models.of(value);
        if (!model.cascades().isEmpty()
                && seen.contains(value)
                && requireNonNull(at.parent()).isInside(value)) {
            return;
        }
        Set<Class<?>> active = groups;
        if (value instanceof Conditional conditional) {
            Set<Class<?>> more = new LinkedHashSet<>(conditional.activeGroups());
            more.removeAll(groups);
            if (!more.isEmpty()) {
                starts.add(new Visit(at, value, model, more, depth));
                active = new LinkedHashSet<>(groups);
                active.addAll(more);
                sequenced |= more.stream().anyMatch(Groups::isSequence);
            }
        }
        if (beyondReach) {
            starts.add(new Visit(at, value, model, groups, depth));
        }
        children.add(new Visit(at, value, model, active, depth));
    }
}
