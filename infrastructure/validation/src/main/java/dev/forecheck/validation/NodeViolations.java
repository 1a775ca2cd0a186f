package dev.forecheck.validation;

import java.util.Arrays;
import java.util.Optional;

/** A validator's view of one object. */
record NodeViolations(Node node, Subject<?> subject, Models models, RunData data) implements Violations {

    @Override
    public void add(Violation violation, Object... path) {
        Property property = path.length == 0 ? null : node.model().property(path[0].toString());
        if (property == null || !property.exempt()) {
            subject.findings.add(violation.located(node.resolve(Arrays.asList(path), models)));
        }
    }

    @Override
    public boolean failed(Object... path) {
        return !subject.findings.valid() && subject.findings.failed(node.resolve(Arrays.asList(path), models));
    }

    @Override
    public <S> Optional<S> stored(Class<S> type) {
        return Optional.ofNullable(subject.candidate.stored)
                .filter(type::isInstance)
                .map(type::cast);
    }

    @Override
    public void whenAccepted(Runnable action) {
        subject.whenAccepted(action);
    }

    @Override
    public <F> Optional<F> fact(Class<F> type) {
        return data.fact(type);
    }

    @Override
    public <K, V> Found<K, V> found(Class<? extends Lookup<K, V>> lookup) {
        return data.found(lookup);
    }
}
