package dev.forecheck.validation.internal.constraints;

import dev.forecheck.validation.internal.traversal.ValuePosition;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a warning from stopping a group sequence, although Hibernate Validator treats it as a failure like any other.
 * The constraint evaluation that gave the warning is masked, and the input is validated again.
 *
 * <p>An evaluation is identified by its object and its sequence number. Only an object's first warning of a pass is
 * masked, because the numbers after it may shift.
 */
final class WarningMask {
    private final IdentityHashMap<Object, Evaluations> byObject = new IdentityHashMap<>(0);

    private static final class Evaluations {
        private final Set<String> masked = new HashSet<>();
        private int count;
        private String last = "";
        private @Nullable String firstWarned;
    }

    boolean shouldEvaluate(Object bean, String property) {
        Evaluations evaluations = byObject.computeIfAbsent(bean, any -> new Evaluations());
        evaluations.last = ++evaluations.count + property;
        return !evaluations.masked.contains(evaluations.last);
    }

    void recordWarning(ValuePosition at) {
        ValuePosition owner = at.owner();
        Evaluations evaluations = owner == null ? null : byObject.get(owner.value());
        if (evaluations != null && evaluations.firstWarned == null) {
            evaluations.firstWarned = evaluations.last;
        }
    }

    /**
     * Ends one check of the input by Hibernate Validator. It masks the constraint evaluations that gave warnings, so
     * that they no longer stop a group sequence, and returns whether there were new ones, in which case the input must
     * be checked again.
     */
    boolean maskNewWarnings() {
        boolean grew = false;
        for (Evaluations evaluations : byObject.values()) {
            grew |= evaluations.firstWarned != null && evaluations.masked.add(evaluations.firstWarned);
            evaluations.firstWarned = null;
            evaluations.count = 0;
        }
        return grew;
    }
}
