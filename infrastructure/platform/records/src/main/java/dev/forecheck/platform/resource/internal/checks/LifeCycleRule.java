package dev.forecheck.platform.resource.internal.checks;

import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.LifeCycle;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.platform.resource.internal.mapping.Entities;
import dev.forecheck.platform.resource.internal.mapping.Statuses;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.quarkus.arc.WithCaching;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/**
 * Enforces a resource's {@link LifeCycle}: a new record starts in an initial status, changes its status only through
 * steps, and is edited only while its status allows that. A write with {@code history=true} is exempt.
 */
@Singleton
class LifeCycleRule implements LocalValidator<RecordInput> {
    private final Instance<Catalog> catalog;

    LifeCycleRule(@WithCaching Instance<Catalog> catalog) {
        this.catalog = catalog;
    }

    @Override
    public void check(RecordInput input, Violations violations) {
        Resource<?, ?> resource = catalog.get().find(input.getClass()).orElse(null);
        LifeCycle<?> cycle = resource == null ? null : resource.lifeCycle().orElse(null);
        Optional<Write> write = violations.fact(Write.class);
        if (resource == null || cycle == null || write.map(Write::step).isPresent() || Write.isHistory(violations)) {
            return;
        }
        Object status = Entities.valueIn(input, Statuses.fieldOf(resource));
        RecordInput stored = violations.stored(RecordInput.class).orElse(null);
        Object former = stored == null ? null : Entities.valueIn(stored, Statuses.fieldOf(resource));
        if (former != null && !cycle.editable().contains(former) && !input.equals(stored)) {
            violations.add(Violation.error("immutable").variant("status").param("status", former.toString()));
        }
        if (status != null && former == null && !cycle.initial().contains(status)) {
            violations.add(
                    Violation.error("invalid_transition").variant("initial").param("allowed", cycle.initial()),
                    LifeCycle.STATUS);
        } else if (status != null && former != null && !status.equals(former)) {
            List<String> steps =
                    cycle.steps().stream().map(LifeCycle.Step::name).toList();
            violations.add(
                    Violation.error("invalid_transition").variant("edit").param("steps", steps), LifeCycle.STATUS);
        }
    }
}
