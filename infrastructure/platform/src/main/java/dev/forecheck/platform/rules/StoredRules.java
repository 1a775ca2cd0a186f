package dev.forecheck.platform.rules;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Loaded;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Applies the stored rules to each record as it would be stored, so defaults and computed fields count too. */
@Singleton
class StoredRules implements AsyncValidator<RecordInput, List<ActiveRule>> {

    @Override
    public Uni<List<ActiveRule>> preload(List<RecordInput> inputs, Lookups lookups) {
        Resource<?, ?> resource = lookups.fact(Resource.class).orElse(null);
        if (resource == null || resource instanceof RuleResource) {
            return Uni.createFrom().item(List.of());
        }
        String site = lookups.fact(Caller.class).map(Caller::site).orElse(null);
        return lookups.load(ActiveRules.class, List.of(resource))
                .map(found -> ActiveRule.binding(requireNonNull(found.get(resource)), site));
    }

    @Override
    public void check(RecordInput input, List<ActiveRule> rules, Violations violations) {
        if (rules.isEmpty()) {
            return;
        }
        Resource<?, ?> resource = violations.fact(Resource.class).orElseThrow();
        JsonNode document = document(resource, input, violations);
        boolean lenient = violations.fact(Write.class).filter(Write::closing).isPresent();
        Optional<JsonNode> before = violations
                .stored(RecordInput.class)
                .filter(any -> lenient)
                .map(stored -> document(resource, stored, violations));
        // A key never changes, so a rule on it can only bind new records.
        List<Object> fixed = violations.stored(RecordInput.class).isPresent()
                ? List.of(resource.keyField().name())
                : List.of();
        for (ActiveRule rule : rules) {
            Set<List<Object>> old = Set.copyOf(before.map(rule::breaches).orElse(List.of()));
            rule.breaches(document).stream()
                    .filter(path -> !old.contains(path) && !path.equals(fixed))
                    .forEach(path -> violations.add(rule.violation(), path.toArray()));
        }
    }

    private static <E extends StoredRecord, I extends RecordInput> JsonNode document(
            Resource<E, I> resource, RecordInput input, Loaded loaded) {
        return resource.document(resource.build(resource.inputType().cast(input), null, loaded));
    }
}
