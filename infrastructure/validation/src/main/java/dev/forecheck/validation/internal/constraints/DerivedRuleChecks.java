package dev.forecheck.validation.internal.constraints;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.internal.engine.Run;
import dev.forecheck.validation.internal.messages.ConstraintFailure;
import dev.forecheck.validation.internal.model.Groups;
import dev.forecheck.validation.internal.references.KeyReferences;
import dev.forecheck.validation.internal.rules.DerivedRule;
import dev.forecheck.validation.internal.rules.LookupRule;
import dev.forecheck.validation.internal.traversal.ObjectWalk;
import dev.forecheck.validation.internal.traversal.ScopeProperties;
import dev.forecheck.validation.internal.traversal.ValuePosition;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/**
 * Checks the rules that are derived from an entity's mapping, after Hibernate Validator has checked the declared ones.
 */
public record DerivedRuleChecks(Run run, KeyReferences references) {

    /**
     * Checks the derived rules of one object. Values that need a lookup are recorded as references, and the failures of
     * the other rules are returned.
     */
    public List<ConstraintFailure> check(ObjectWalk.Visit visit) {
        List<ConstraintFailure> failures = new ArrayList<>(0);
        for (DerivedRule rule : visit.model().derivedRules()) {
            ValuePosition at = requireNonNull(ScopeProperties.findIn(
                    visit.position(), List.of(rule.path()), run.engine().models()));
            LookupRule lookup = rule.lookup();
            if (!isActive(rule, visit) || !isReadable(at) || isParent(at, lookup)) {
                continue;
            }
            if (lookup != null) {
                references.addDerived(lookup, at);
            } else if (!isValid(rule.constraint().getAnnotation(), at.value())) {
                failures.add(run.engine()
                        .messages()
                        .failure(rule.constraint(), at, run.options().localeSelector()));
            }
        }
        return failures;
    }

    private static boolean isActive(DerivedRule rule, ObjectWalk.Visit visit) {
        return rule.constraint().getGroups().stream().anyMatch(group -> Groups.include(visit.groups(), group));
    }

    /**
     * Returns whether the value is a child's reference back to its parent in the same input. That parent is stored with
     * the input, so it need not exist yet.
     */
    private static boolean isParent(ValuePosition at, @Nullable LookupRule lookup) {
        Object value = at.value();
        return lookup != null
                && !lookup.unique()
                && value != null
                && requireNonNull(at.owner()).isInside(value);
    }

    /**
     * Returns whether a property can be checked without loading anything. A lazy reference to an entity can, because
     * its proxy has the id.
     */
    private boolean isReadable(ValuePosition at) {
        Object value = at.value();
        return (value != null && run.isEntity(value))
                || run.engine()
                        .validator()
                        .isLoaded(requireNonNull(requireNonNull(at.owner()).value()), requireNonNull(at.property()));
    }

    /**
     * Checks a value against a derived constraint. Trailing zeros of a fraction do not count as digits, which matches
     * the database column and differs from {@code @Digits}.
     */
    private static boolean isValid(Annotation constraint, @Nullable Object value) {
        if (value == null) {
            return !(constraint instanceof NotNull);
        }
        if (constraint instanceof CodePointLength length && value instanceof String text) {
            return text.codePointCount(0, text.length()) <= length.max();
        }
        if (constraint instanceof Digits digits && value instanceof Number number) {
            if (!(number instanceof BigDecimal) && !Double.isFinite(number.doubleValue())) {
                return false;
            }
            BigDecimal exact = new BigDecimal(number.toString()).stripTrailingZeros();
            return exact.signum() == 0
                    || (exact.scale() <= digits.fraction()
                            && (long) exact.precision() - exact.scale() <= digits.integer());
        }
        return true;
    }
}
