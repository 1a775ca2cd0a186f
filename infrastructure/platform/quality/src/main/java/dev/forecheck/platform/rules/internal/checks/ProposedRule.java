package dev.forecheck.platform.rules.internal.checks;

import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.rules.RuleInput;
import dev.forecheck.platform.rules.internal.enforcement.ActiveRule;
import dev.forecheck.platform.rules.internal.enforcement.FieldPath;
import dev.forecheck.validation.Facts;
import java.util.Optional;

/** A rule that is being written, ready to be tried out on its resource. */
record ProposedRule(Resource<?, ?> resource, ActiveRule rule) {

    /** Empty while it could not judge anything. */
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
