package dev.forecheck.validation;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.Size;
import java.lang.annotation.ElementType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hibernate.validator.HibernateValidatorFactory;
import org.hibernate.validator.engine.HibernateConstraintViolation;

/** Runs Hibernate Validator on one object at a time; {@link Graph} does the cascading. */
final class LocalRules {
    private final Validator validator;
    private final Models models;

    /**
     * @param closed properties with more elements than allowed, which are not looked into
     * @param wanted the keys for which a {@link PreloadedConstraint} waits, by place
     */
    record Outcome(List<Violation> violations, Set<String> closed, List<Map.Entry<Location, NotLoaded>> wanted) {
        private static final Outcome CLEAN = new Outcome(List.of(), Set.of(), List.of());
    }

    LocalRules(ValidatorFactory factory, Models models) {
        this.models = models;
        this.validator = factory.unwrap(HibernateValidatorFactory.class)
                .usingContext()
                .enableTraversableResolverResultCache(false)
                .traversableResolver(new NoCascading())
                .messageInterpolator(new NoInterpolation())
                .getValidator();
    }

    Outcome judge(Node node, Preloaded data) {
        Set<ConstraintViolation<Object>> failures = run(node, data);
        if (failures.isEmpty()) {
            return Outcome.CLEAN;
        }
        Outcome outcome = new Outcome(new ArrayList<>(), new HashSet<>(), new ArrayList<>());
        for (ConstraintViolation<Object> failure : failures) {
            List<Object> path = path(failure, node);
            Property property =
                    path.isEmpty() ? null : node.model().property(path.get(0).toString());
            if ((property != null && property.exempt()) || isInsideArgument(failure, node)) {
                continue;
            }
            Location place = node.resolve(path, models);
            NotLoaded wanted = ((HibernateConstraintViolation<?>) failure).getDynamicPayload(NotLoaded.class);
            if (wanted != null) {
                outcome.wanted().add(Map.entry(place, wanted));
                continue;
            }
            Violation violation = Constraints.of(failure).located(place);
            outcome.violations().add(violation);
            if (property != null && !violation.isWarning() && isOverfull(failure)) {
                outcome.closed().add(property.name());
            }
        }
        outcome.violations().sort(Constraints.MOST_TELLING_FIRST);
        return outcome;
    }

    private Set<ConstraintViolation<Object>> run(Node node, Preloaded data) {
        List<Class<?>> active = new ArrayList<>(2);
        for (Class<?> group : node.model().constraintGroups()) {
            if (node.groups().contains(group)) {
                active.add(group);
            }
        }
        if (active.isEmpty()) {
            return Set.of();
        }
        Class<?>[] groups = active.toArray(new Class<?>[0]);
        Judging.begin(Optional.of(data));
        try {
            return node.value() instanceof Invocation call
                    ? validator
                            .forExecutables()
                            .validateParameters(
                                    call.target(),
                                    call.method(),
                                    call.arguments().toArray(),
                                    groups)
                    : validator.validate(node.value(), groups);
        } finally {
            Judging.end();
        }
    }

    private static List<Object> path(ConstraintViolation<?> failure, Node node) {
        List<Object> path = new ArrayList<>();
        for (Path.Node step : failure.getPropertyPath()) {
            if (step.getIndex() != null) {
                path.add(step.getIndex());
            } else if (step.getKey() != null) {
                path.add(step.getKey().toString());
            }
            if (step.getKind() == ElementKind.PROPERTY) {
                path.add(step.getName());
            } else if (step.getKind() == ElementKind.PARAMETER) {
                int index = step.as(Path.ParameterNode.class).getParameterIndex();
                path.add(node.model().properties().get(index).name());
            }
        }
        return path;
    }

    /** Hibernate Validator enters a {@code @Valid} argument whatever the resolver says; the walk gets there too. */
    private static boolean isInsideArgument(ConstraintViolation<?> failure, Node node) {
        return node.value() instanceof Invocation call && failure.getLeafBean() != call.target();
    }

    private static boolean isOverfull(ConstraintViolation<?> failure) {
        return failure.getConstraintDescriptor().getAnnotation() instanceof Size size
                && failure.getInvalidValue() instanceof Collection<?> items
                && items.size() > size.max();
    }

    private static final class NoCascading implements TraversableResolver {
        @Override
        public boolean isReachable(Object bean, Path.Node property, Class<?> root, Path path, ElementType kind) {
            return true;
        }

        @Override
        public boolean isCascadable(Object bean, Path.Node property, Class<?> root, Path path, ElementType kind) {
            return false;
        }
    }

    /** Messages are worded later, in the caller's language. */
    private static final class NoInterpolation implements MessageInterpolator {
        @Override
        public String interpolate(String template, Context context) {
            return template;
        }

        @Override
        public String interpolate(String template, Context context, Locale locale) {
            return template;
        }
    }
}
