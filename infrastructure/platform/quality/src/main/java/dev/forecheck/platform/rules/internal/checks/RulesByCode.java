package dev.forecheck.platform.rules.internal.checks;

import dev.forecheck.platform.resource.Resource;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Which rules exist, by context and code. */
@Singleton
class RulesByCode implements Lookup<RulesByCode.RuleId, Boolean> {

    record RuleId(Resource<?, ?> ruleResource, String code) {}

    @Override
    public RuleId normalize(RuleId id) {
        return new RuleId(id.ruleResource, Keys.fold(id.code));
    }

    /** A run judges one context's rules. */
    @Override
    public Uni<Map<RuleId, Boolean>> load(Set<RuleId> ids) {
        Resource<?, ?> ruleResource = ids.iterator().next().ruleResource;
        return ruleResource
                .table()
                .load(
                        ruleResource.context().work(),
                        ids.stream().map(RuleId::code).toList())
                .map(found -> found.keySet().stream()
                        .collect(Collectors.toMap(code -> new RuleId(ruleResource, code), code -> true)));
    }
}
