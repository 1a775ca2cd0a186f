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
 * Builds the constraint violations of a call in compatible mode. Those that plain Quarkus would find come from its own
 * validator, so that they are exactly the same, and the engine's other errors are added to them.
 *
 * @param engineErrors the errors that plain Bean Validation does not find
 */
public record CompatibleViolations(
        Validator validator,
        MethodCall call,
        List<Class<?>> groups,
        List<LocatedViolation> engineErrors,
        Locale locale) {

    /**
     * Validates the arguments with plain Bean Validation, and returns its errors followed by the engine's.
     *
     * @param arguments the call's arguments, which an interceptor may have changed since the engine validated them
     */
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

    /** Converts errors of the engine to constraint violations, without running Bean Validation. */
    public Set<ConstraintViolation<?>> convert(List<LocatedViolation> errors) {
        return errors.stream()
                .map(error -> new RuleViolation(call, error, locale))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /**
     * Creates the exception that reports these violations. An endpoint gets Quarkus' own subclass, because Quarkus
     * answers only that with a 400, and any other with a 500.
     */
    public static ConstraintViolationException exception(Set<ConstraintViolation<?>> violations, boolean endpoint) {
        return endpoint
                ? new ResteasyReactiveViolationException(violations)
                : new ConstraintViolationException(violations);
    }
}
