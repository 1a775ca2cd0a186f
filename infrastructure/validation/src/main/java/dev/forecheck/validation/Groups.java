package dev.forecheck.validation;

import jakarta.validation.GroupSequence;
import jakarta.validation.groups.Default;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Sets of active groups, each closed over the groups that its members extend or list in a sequence. */
final class Groups {
    private Groups() {}

    static Set<Class<?>> initial(Set<Class<?>> asked, boolean update) {
        Set<Class<?>> groups = with(Set.of(Default.class), asked);
        if (groups.contains(OnCreate.class) || groups.contains(OnUpdate.class)) {
            return groups;
        }
        return with(groups, Set.of(update ? OnUpdate.class : OnCreate.class));
    }

    static Set<Class<?>> with(Set<Class<?>> groups, Collection<Class<?>> more) {
        Set<Class<?>> all = new HashSet<>(groups);
        more.forEach(group -> add(group, all));
        return all;
    }

    static Set<Class<?>> converted(Set<Class<?>> groups, Map<Class<?>, Class<?>> conversions) {
        if (conversions.isEmpty()) {
            return groups;
        }
        Set<Class<?>> all = new HashSet<>();
        groups.forEach(group -> add(conversions.getOrDefault(group, group), all));
        return all;
    }

    private static void add(Class<?> group, Set<Class<?>> all) {
        if (all.add(group)) {
            GroupSequence sequence = group.getAnnotation(GroupSequence.class);
            for (Class<?> implied : sequence == null ? group.getInterfaces() : sequence.value()) {
                add(implied, all);
            }
        }
    }
}
