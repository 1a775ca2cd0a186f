package dev.forecheck.platform.rules.internal.checks;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.rules.RuleInput;
import dev.forecheck.platform.rules.internal.enforcement.ActiveRule;
import dev.forecheck.platform.rules.internal.enforcement.ActiveRules;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Warns if a rule that is being written contradicts another rule, or if records that are already stored violate it. */
@Singleton
class RuleConflictValidator implements AsyncValidator<RuleInput, Map<RuleInput, ProposedRule>> {
    private final Instance<Catalog> catalog;

    RuleConflictValidator(Instance<Catalog> catalog) {
        this.catalog = catalog;
    }

    @Override
    public Uni<Map<RuleInput, ProposedRule>> preload(List<RuleInput> inputs, Lookups lookups) {
        Map<RuleInput, ProposedRule> proposed = new HashMap<>();
        Map<String, Long> sizes = new HashMap<>();
        for (RuleInput input : inputs) {
            // A rule is not compiled if it would take the total size of its resource's stored rules over the limit.
            // RuleSizeValidator will refuse it anyway, and the compiled patterns of many such rules could exhaust the
            // heap.
            String resource = String.valueOf(input.resource());
            long size = sizes.getOrDefault(resource, 0L) + RuleSizeValidator.size(input);
            if (size <= RuleSizeValidator.MAX_CHARACTERS) {
                ProposedRule.of(input, catalog.get(), lookups).ifPresent(rule -> {
                    sizes.put(resource, size);
                    proposed.put(input, rule);
                });
            }
        }
        return lookups.load(
                        ActiveRules.Current.class,
                        proposed.values().stream()
                                .<Resource<?, ?>>map(ProposedRule::resource)
                                .toList())
                // The records that violate a rule are not counted when the findings route validates that stored rule,
                // because the route lists those records themselves.
                .call(() -> lookups.load(BreachesByRule.class, Edits.isReview(lookups) ? List.of() : proposed.values()))
                .replaceWith(proposed);
    }

    @Override
    public void check(RuleInput input, Map<RuleInput, ProposedRule> proposedByInput, Violations violations) {
        ProposedRule proposed = proposedByInput.get(input);
        if (proposed == null) {
            return;
        }
        Found<Resource<?, ?>, List<ActiveRule>> rules = violations.found(ActiveRules.Current.class);
        List<ActiveRule> others = requireNonNull(rules.get(proposed.resource())).stream()
                .filter(other -> !Keys.same(other.code(), input.code()))
                .toList();
        others.stream()
                .filter(proposed.rule()::contradicts)
                .findFirst()
                .ifPresent(other -> violations.add(
                        Violation.warning("implausible")
                                .variant("contradiction")
                                .param("rule", other.code()),
                        "value"));
        violations.whenAccepted(() -> rules.assume(
                proposed.resource(),
                Stream.concat(others.stream(), Stream.of(proposed.rule())).toList()));
        if (!Edits.isReview(violations)) {
            requireNonNull(violations.found(BreachesByRule.class).get(proposed))
                    .warning()
                    .ifPresent(violations::add);
        }
    }
}
