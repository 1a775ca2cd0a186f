package dev.forecheck.validation.internal.engine;

import dev.forecheck.validation.Found;
import dev.forecheck.validation.KeyedEntity;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.traversal.Containers;
import dev.forecheck.validation.internal.traversal.ObjectWalk;
import dev.forecheck.validation.internal.traversal.ValuePosition;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The {@link Violations} that a validator is given for one object of an input. */
record ObjectViolations(ObjectWalk.Visit visit, InputValidation validation, RunData data) implements Violations {
    @Override
    public void add(Violation violation, Object... path) {
        Property property = path.length == 0 ? null : visit.model().property(path[0].toString());
        if (property == null || !property.exempt()) {
            validation.violations().add(position(path).locate(violation, null));
        }
    }

    @Override
    public void fail(Violation error, Object... path) {
        validation.violations().addLocal(position(path).locate(error, null));
    }

    @Override
    public boolean failed(Object... path) {
        return !validation.violations().isValid()
                && validation.violations().hasFailedLocally(position(path).location());
    }

    @Override
    public <S> Optional<S> stored(Class<S> type) {
        return Optional.ofNullable(validation.records().nearest(visit.position(), type))
                .map(type::cast);
    }

    @Override
    public void whenAccepted(Runnable action) {
        validation.whenAccepted(action);
    }

    @Override
    public <F> Optional<F> fact(Class<F> type) {
        return data.fact(type);
    }

    @Override
    public <K, V> Found<K, V> found(Class<? extends Lookup<K, V>> lookup) {
        return data.found(lookup);
    }

    /**
     * Resolves the path of Java names under which a validator reports a violation to that value's position in the
     * input. Where a value on the path is null, its declared type still supplies the JSON names.
     */
    private ValuePosition position(Object... path) {
        ValuePosition at = visit.position();
        Class<?> declared = Object.class;
        for (Object segment : path) {
            at = at.value() instanceof Optional<?> optional ? at.content(optional.orElse(null)) : at;
            Object value = at.value();
            Model model = value == null
                    ? validation.models().ofClass(declared)
                    : validation.models().of(value);
            Property property = model.property(segment.toString());
            if (value instanceof Map<?, ?> && property == null) {
                at = at.entry(segment, Containers.get(value, segment));
            } else if (segment instanceof Integer index) {
                at = at.element(index, Containers.get(value, index));
            } else if (property == null) {
                at = at.named(segment.toString());
            } else {
                at = at.property(property);
                declared = property.innermostType();
            }
        }
        return at;
    }

    @Override
    public <R> R once(Object input, Class<R> kind, Supplier<R> work) {
        return data.once(input, kind, work);
    }

    @Override
    public <E extends KeyedEntity> Found<String, E> foundEntities(Class<E> entity) {
        return data.foundEntities(entity);
    }
}
