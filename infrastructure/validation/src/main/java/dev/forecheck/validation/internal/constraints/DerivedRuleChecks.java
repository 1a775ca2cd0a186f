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

/** Judges the rules that come from an entity's mapping, after Hibernate Validator has judged those that are written out. */
public record DerivedRuleChecks(Run run, KeyReferences references) {

    /** Notes the values that need a lookup as references, and returns the failures of the other rules. */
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

    /** An entity that the input itself stores need not exist yet for the children that lead back to it. */
    private static boolean isParent(ValuePosition at, @Nullable LookupRule lookup) {
        Object value = at.value();
        return lookup != null
                && !lookup.unique()
                && value != null
                && requireNonNull(at.owner()).isInside(value);
    }

    /** A lazy reference has its id without being fetched. */
    private boolean isReadable(ValuePosition at) {
        Object value = at.value();
        return (value != null && run.isEntity(value))
                || run.engine()
                        .validator()
                        .isLoaded(requireNonNull(requireNonNull(at.owner()).value()), requireNonNull(at.property()));
    }

    /** As in the column, and unlike in {@code @Digits}, zeros at the end of a fraction do not count. */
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
