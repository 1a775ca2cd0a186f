package dev.forecheck.validation.internal.engine;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a warning from stopping a group sequence, which to Hibernate Validator is a failure like any other. The
 * evaluation that warned is left out, and the input is judged again.
 *
 * <p>An evaluation is known by its object and its turn. Only an object's first warning of a pass is masked, because
 * the turns after it may shift.
 */
final class WarningMask {
    private final IdentityHashMap<Object, Turns> byObject = new IdentityHashMap<>(0);

    private static final class Turns {
        private final Set<String> masked = new HashSet<>();
        private int count;
        private String last = "";
        private @Nullable String warned;
    }

    boolean admits(Object bean, String property) {
        Turns turns = byObject.computeIfAbsent(bean, any -> new Turns());
        turns.last = ++turns.count + property;
        return !turns.masked.contains(turns.last);
    }

    void warned(Position at) {
        Position owner = at.owner();
        Turns turns = owner == null ? null : byObject.get(owner.value());
        if (turns != null && turns.warned == null) {
            turns.warned = turns.last;
        }
    }

    /** Ends a pass. Returns whether another is needed. */
    boolean grew() {
        boolean grew = false;
        for (Turns turns : byObject.values()) {
            grew |= turns.warned != null && turns.masked.add(turns.warned);
            turns.warned = null;
            turns.count = 0;
        }
        return grew;
    }
}
