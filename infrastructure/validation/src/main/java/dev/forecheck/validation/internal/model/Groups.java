package dev.forecheck.validation.internal.model;

import dev.forecheck.validation.OnCreate;
import dev.forecheck.validation.OnUpdate;
import jakarta.validation.GroupSequence;
import jakarta.validation.groups.Default;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Computes the validation groups that are active in a validation run. Evaluating them is left to Hibernate Validator.
 */
public final class Groups {
    private static final Set<Class<?>> ON_CREATE = withImplicitGroups(Set.of(), false);
    private static final Set<Class<?>> ON_UPDATE = withImplicitGroups(Set.of(), true);

    private Groups() {}

    public static boolean isSequence(Class<?> group) {
        return group.isAnnotationPresent(GroupSequence.class);
    }

    /** Returns the groups of a sequence in their order, or only the group itself if it is not a sequence. */
    public static List<Class<?>> steps(Class<?> group) {
        GroupSequence sequence = group.getAnnotation(GroupSequence.class);
        return sequence == null
                ? List.of(group)
                : Arrays.stream(sequence.value())
                        .flatMap(step -> steps(step).stream())
                        .toList();
    }

    /** Returns whether one of the groups is the wanted group, extends it, or is a sequence that contains it. */
    public static boolean include(Collection<Class<?>> groups, Class<?> wanted) {
        return groups.stream().flatMap(group -> steps(group).stream()).anyMatch(wanted::isAssignableFrom);
    }

    /**
     * Returns the requested groups, plus {@code Default} and either {@code OnCreate} or {@code OnUpdate} unless the
     * requested groups already include those.
     */
    public static Set<Class<?>> active(Set<Class<?>> requested, boolean update) {
        return !requested.isEmpty() ? withImplicitGroups(requested, update) : update ? ON_UPDATE : ON_CREATE;
    }

    private static Set<Class<?>> withImplicitGroups(Set<Class<?>> requested, boolean update) {
        Set<Class<?>> groups = new LinkedHashSet<>(requested);
        if (!include(requested, Default.class)) {
            groups.add(Default.class);
        }
        if (!include(requested, OnCreate.class) && !include(requested, OnUpdate.class)) {
            groups.add(update ? OnUpdate.class : OnCreate.class);
        }
        return Collections.unmodifiableSet(groups);
    }

    public static Set<Class<?>> converted(Set<Class<?>> groups, Map<Class<?>, Class<?>> conversions) {
        if (conversions.isEmpty()) {
            return groups;
        }
        Set<Class<?>> all = new LinkedHashSet<>();
        groups.forEach(group -> all.add(conversions.getOrDefault(group, group)));
        return all;
    }
}
