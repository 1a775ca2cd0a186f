package dev.forecheck.platform.rules.internal.checks;

import dev.forecheck.platform.resource.Resource;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Looks up which rule codes are already taken in a bounded context. */
@Singleton
class RulesByCode implements Lookup<RulesByCode.RuleId, Boolean> {

    /** Identifies a stored rule by its context's {@code rules} resource and by its code. */
    record RuleId(Resource<?, ?> ruleResource, String code) {}

    @Override
    public RuleId normalize(RuleId id) {
        return new RuleId(id.ruleResource, Keys.fold(id.code));
    }

    /**
     * Finds out which of these rule codes are taken. All are searched for in the rules table of the first one's bounded
     * context, because one validation run covers the rules of a single context.
     */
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
