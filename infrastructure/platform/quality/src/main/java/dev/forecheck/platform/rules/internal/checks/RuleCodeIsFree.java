package dev.forecheck.platform.rules.internal.checks;

import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.rules.RuleInput;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** What {@code @Unique} does elsewhere; an annotation could not tell one context's rules from another's. */
@Singleton
class RuleCodeIsFree implements AsyncValidator<RuleInput, Found<RulesByCode.Name, Boolean>> {

    @Override
    public Uni<Found<RulesByCode.Name, Boolean>> preload(List<RuleInput> inputs, Lookups lookups) {
        Resource<?, ?> rules = lookups.fact(Resource.class).orElseThrow();
        return lookups.load(RulesByCode.class, inputs, RuleInput::code, code -> new RulesByCode.Name(rules, code));
    }

    @Override
    public void check(RuleInput input, Found<RulesByCode.Name, Boolean> taken, Violations violations) {
        String code = input.code();
        if (code == null || violations.stored(RuleInput.class).isPresent()) {
            return;
        }
        RulesByCode.Name name =
                new RulesByCode.Name(violations.fact(Resource.class).orElseThrow(), code);
        if (taken.get(name) != null) {
            violations.add(Violation.error("not_unique").param("value", code), "code");
        }
        violations.whenAccepted(() -> taken.assume(name, true));
    }
}
