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

/**
 * Refuses a new stored rule whose code is already taken in the same bounded context. Other resources use
 * {@code @Unique} for this, but all contexts share {@link RuleInput}, so an annotation on it could not tell which
 * context's rules to search.
 */
@Singleton
class RuleCodeValidator implements AsyncValidator<RuleInput, Found<RulesByCode.RuleId, Boolean>> {

    @Override
    public Uni<Found<RulesByCode.RuleId, Boolean>> preload(List<RuleInput> inputs, Lookups lookups) {
        Resource<?, ?> ruleResource = lookups.fact(Resource.class).orElseThrow();
        return lookups.load(
                RulesByCode.class, inputs, RuleInput::code, code -> new RulesByCode.RuleId(ruleResource, code));
    }

    @Override
    public void check(RuleInput input, Found<RulesByCode.RuleId, Boolean> existing, Violations violations) {
        String code = input.code();
        if (code == null || violations.stored(RuleInput.class).isPresent()) {
            return;
        }
        RulesByCode.RuleId id =
                new RulesByCode.RuleId(violations.fact(Resource.class).orElseThrow(), code);
        if (existing.get(id) != null) {
            violations.add(Violation.error("not_unique").param("value", code), "code");
        }
        violations.whenAccepted(() -> existing.assume(id, true));
    }
}
