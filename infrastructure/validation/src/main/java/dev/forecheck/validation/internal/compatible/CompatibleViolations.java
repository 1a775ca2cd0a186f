package dev.forecheck.validation.internal.compatible;

import dev.forecheck.validation.Warning;
import dev.forecheck.validation.internal.location.LocatedViolation;
import dev.forecheck.validation.internal.model.Groups;
import dev.forecheck.validation.internal.model.MethodCall;
import io.quarkus.hibernate.validator.runtime.jaxrs.ResteasyReactiveViolationException;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Validator;
import jakarta.validation.groups.Default;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The violations of a call in compatible mode. Those that plain Quarkus knows come from its own validator, so that
 * they are the very same. The engine's others are added to them.
 *
 * @param additional the errors that Bean Validation does not find
 */
public record CompatibleViolations(
        Validator validator,
        MethodCall call,
        List<Class<?>> groups,
        List<LocatedViolation> engineErrors,
        Locale locale) {

    /** @param arguments the call's own, or what an interceptor has made of them since */
    public Set<ConstraintViolation<?>> violations(@Nullable Object[] arguments) {
        Class<?>[] active = Groups.active(Set.copyOf(groups), false).stream()
                .filter(group -> groups.contains(group) || group == Default.class)
                .toArray(Class<?>[]::new);
        Set<ConstraintViolation<?>> all = new LinkedHashSet<>(
                validator.forExecutables().validateParameters(call.target(), call.method(), arguments, active));
        all.removeIf(
                violation -> violation.getConstraintDescriptor().getPayload().contains(Warning.class));
        all.addAll(convert(engineErrors));
        return all;
    }

    /** Reports these errors as they are, without asking the validator. */
    public Set<ConstraintViolation<?>> convert(List<LocatedViolation> errors) {
        return errors.stream()
                .map(error -> new RuleViolation(call, error, locale))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Quarkus answers only its own subclass with a 400, and any other with a 500. */
    public static ConstraintViolationException exception(Set<ConstraintViolation<?>> violations, boolean endpoint) {
        return endpoint
                ? new ResteasyReactiveViolationException(violations)
                : new ConstraintViolationException(violations);
    }
}
