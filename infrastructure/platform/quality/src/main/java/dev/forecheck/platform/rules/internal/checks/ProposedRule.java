package dev.forecheck.platform.rules.internal.checks;

import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.rules.RuleInput;
import dev.forecheck.platform.rules.internal.enforcement.ActiveRule;
import dev.forecheck.platform.rules.internal.enforcement.FieldPath;
import dev.forecheck.validation.Facts;
import java.util.Optional;

/**
 * Pairs a rule that is being written with the resource that it would validate, so that it can be tested against that
 * resource's stored records and other rules before it is saved.
 */
record ProposedRule(Resource<?, ?> resource, ActiveRule rule) {

    /**
     * Compiles the rule that is being written. The result is empty if the rule cannot be evaluated, because its
     * resource, field, check, value or condition field is invalid.
     */
    static Optional<ProposedRule> of(RuleInput input, Catalog catalog, Facts facts) {
        Resource<?, ?> ruleResource = facts.fact(Resource.class).orElseThrow();
        return catalog.in(ruleResource.context().name()).stream()
                .filter(resource -> resource.name().equals(input.resource())
                        && RuleDefinitionValidator.isUsable(input, FieldPath.all(resource)))
                .findFirst()
                .flatMap(resource ->
                        ActiveRule.of(input, FieldPath.all(resource)).map(rule -> new ProposedRule(resource, rule)));
    }
}
