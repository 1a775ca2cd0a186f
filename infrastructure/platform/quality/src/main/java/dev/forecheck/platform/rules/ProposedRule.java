package dev.forecheck.platform.rules;

import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.validation.Facts;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Loaded;
import dev.forecheck.validation.Lookup;
import java.util.Optional;

/** A rule that is being written, ready to be tried out on its resource. */
record ProposedRule(Resource<?, ?> resource, ActiveRule rule) {

    /** Empty while it could not judge anything. */
    static Optional<ProposedRule> of(RuleInput input, Catalog catalog, Facts facts) {
        Resource<?, ?> rules = facts.fact(Resource.class).orElseThrow();
        return catalog.in(rules.context().name()).stream()
                .filter(resource -> resource.name().equals(input.resource())
                        && RuleIsSound.isUsable(input, FieldPath.all(resource)))
                .findFirst()
                .flatMap(resource -> ActiveRule.of(
                                ((RuleResource<?>) rules).build(input, null, NOTHING), FieldPath.all(resource))
                        .map(rule -> new ProposedRule(resource, rule)));
    }

    /** A rule refers to no record. */
    private static final Loaded NOTHING = new Loaded() {
        @Override
        public <K, V> Found<K, V> found(Class<? extends Lookup<K, V>> lookup) {
            throw new IllegalStateException("A rule has no references");
        }
    };
}
