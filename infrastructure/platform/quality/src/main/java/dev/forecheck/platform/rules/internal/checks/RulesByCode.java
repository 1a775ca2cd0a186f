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
class RulesByCode implements Lookup<RulesByCode.Name, Boolean> {

    record Name(Resource<?, ?> rules, String code) {}

    @Override
    public Name normalize(Name name) {
        return new Name(name.rules, Keys.fold(name.code));
    }

    /** A run judges one context's rules. */
    @Override
    public Uni<Map<Name, Boolean>> load(Set<Name> names) {
        Resource<?, ?> rules = names.iterator().next().rules;
        return rules.table()
                .load(rules.context().work(), names.stream().map(Name::code).toList())
                .map(found ->
                        found.keySet().stream().collect(Collectors.toMap(code -> new Name(rules, code), code -> true)));
    }
}
