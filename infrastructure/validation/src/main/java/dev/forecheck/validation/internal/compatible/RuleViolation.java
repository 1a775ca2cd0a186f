package dev.forecheck.validation.internal.compatible;

import static java.util.Objects.requireNonNullElseGet;

import dev.forecheck.validation.Validated;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.location.BeanValidationPath;
import dev.forecheck.validation.internal.location.LocatedViolation;
import dev.forecheck.validation.internal.location.ViolationDetails;
import dev.forecheck.validation.internal.model.MethodCall;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.rules.SyntheticConstraint;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Path;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Presents an error that only the engine finds as a {@link ConstraintViolation} of Bean Validation. */
final class RuleViolation implements ConstraintViolation<Object> {
    private final MethodCall call;
    private final ViolationDetails details;
    private final String message;
    private final ConstraintDescriptor<?> constraint;

    /**
     * Converts one of the engine's errors. A rule without an annotation is described as a {@code @Validated} constraint
     * whose attributes are the error's code and params.
     */
    RuleViolation(MethodCall call, LocatedViolation located, Locale locale) {
        Violation violation = located.violation();
        this.call = call;
        this.details = requireNonNullElseGet(
                located.details(), () -> new ViolationDetails(() -> pathOf(call, located), null, null, null, false));
        this.message = violation.detail(locale);
        Map<String, Object> attributes = new HashMap<>(violation.params());
        attributes.put("code", violation.code());
        this.constraint = requireNonNullElseGet(
                details.constraint(),
                () -> new SyntheticConstraint(
                        SyntheticConstraint.of(Validated.class, Map.of()).getAnnotation(), attributes));
    }

    @Override
    public String getMessage() {
        return message;
    }

    @Override
    public String getMessageTemplate() {
        return constraint.getMessageTemplate();
    }

    @Override
    public Object getRootBean() {
        return call.target();
    }

    @Override
    @SuppressWarnings("unchecked")
    public Class<Object> getRootBeanClass() {
        return (Class<Object>) call.target().getClass();
    }

    @Override
    public @Nullable Object getLeafBean() {
        return details.owner();
    }

    @Override
    public @Nullable Object[] getExecutableParameters() {
        return call.arguments().toArray();
    }

    @Override
    public @Nullable Object getExecutableReturnValue() {
        return null;
    }

    @Override
    public Path getPropertyPath() {
        return details.path().get();
    }

    @Override
    public @Nullable Object getInvalidValue() {
        return details.value();
    }

    @Override
    public ConstraintDescriptor<?> getConstraintDescriptor() {
        return constraint;
    }

    @Override
    public <U> U unwrap(Class<U> type) {
        return type.cast(this);
    }

    @Override
    public String toString() {
        return getPropertyPath() + ": " + message;
    }

    /**
     * Builds a property path from the error's JSON Pointer, because a value that could not be bound has no Java path.
     */
    private static BeanValidationPath pathOf(MethodCall call, LocatedViolation located) {
        Stream<BeanValidationPath.PathNode> body = call.parameters().properties().stream()
                .filter(Property::implicit)
                .limit(1)
                .map(parameter -> BeanValidationPath.PathNode.parameter(parameter.name(), parameter.ordinal()));
        Stream<BeanValidationPath.PathNode> members = Stream.of(
                        located.toViolation().pointer().split("/"))
                .skip(1)
                .map(BeanValidationPath.PathNode::property);
        return new BeanValidationPath(
                Stream.of(Stream.of(BeanValidationPath.PathNode.method(call.method())), body, members)
                        .flatMap(steps -> steps)
                        .toList());
    }
}
