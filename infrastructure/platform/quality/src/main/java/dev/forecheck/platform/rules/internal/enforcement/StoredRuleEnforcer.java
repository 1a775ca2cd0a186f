package dev.forecheck.platform.rules.internal.enforcement;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.platform.rules.RuleResource;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Facts;
import dev.forecheck.validation.Loaded;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violations;
import io.quarkus.arc.WithCaching;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Applies the stored rules to every record that is written. Rules see the record as it would be stored, which includes
 * defaults and computed fields. An edit is not refused because of a value that already violated a rule and stays
 * unchanged, unless it is a step such as {@code confirm} that validates the whole record again.
 */
@Singleton
class StoredRuleEnforcer implements AsyncValidator<RecordInput, Map<Class<?>, List<ActiveRule>>> {
    private final Instance<Catalog> catalog;

    StoredRuleEnforcer(@WithCaching Instance<Catalog> catalog) {
        this.catalog = catalog;
    }

    @Override
    public Uni<Map<Class<?>, List<ActiveRule>>> preload(List<RecordInput> inputs, Lookups lookups) {
        Set<Resource<?, ?>> resources = new HashSet<>();
        inputs.forEach(input -> resourceOf(input, lookups)
                .filter(target -> !(target instanceof RuleResource))
                .ifPresent(resources::add));
        String site = lookups.fact(Caller.class).map(Caller::site).orElse(null);
        return lookups.load(ActiveRules.class, resources)
                .map(found -> resources.stream()
                        .collect(Collectors.toMap(
                                Resource::inputType,
                                resource -> ActiveRule.forSite(requireNonNull(found.get(resource)), site))));
    }

    @Override
    public void check(RecordInput input, Map<Class<?>, List<ActiveRule>> rulesByInputType, Violations violations) {
        List<ActiveRule> rules = rulesByInputType.getOrDefault(input.getClass(), List.of());
        if (rules.isEmpty()) {
            return;
        }
        Resource<?, ?> resource = resourceOf(input, violations).orElseThrow();
        JsonNode document = documentAsStored(resource, input, violations);
        Optional<RecordInput> stored = Edits.former(violations, RecordInput.class);
        JsonNode before = stored.filter(any -> !Write.commits(violations))
                .map(old -> documentAsStored(resource, old, violations))
                .orElse(null);
        Optional<Write> write = violations.fact(Write.class);
        // The key of a stored record cannot be changed, so a rule on the key applies only to new records.
        List<Object> immutableKeyPath =
                stored.isPresent() ? List.of(resource.keyField().name()) : List.of();
        for (ActiveRule rule : rules) {
            if (Edits.isReview(violations) && !rule.reviews(resource, document)) {
                continue;
            }
            boolean isAdvisory = rule.isWarning()
                    && write.filter(fact -> fact.strict() || fact.closing()).isEmpty();
            List<List<Object>> violatingPaths = new ArrayList<>(
                    before == null || isAdvisory
                            ? rule.violatingPaths(document)
                            : rule.newViolatingPaths(document, before));
            if (before != null && write.filter(Write::closing).isPresent()) {
                violatingPaths.removeAll(rule.violatingPaths(before));
            }
            violatingPaths.remove(immutableKeyPath);
            for (int index = 0; index < violatingPaths.size(); index++) {
                violations.add(
                        rule.violation(index == 0), violatingPaths.get(index).toArray());
            }
        }
    }

    private Optional<Resource<?, ?>> resourceOf(RecordInput input, Facts facts) {
        return facts.fact(Resource.class)
                .<Resource<?, ?>>map(fact -> fact)
                .or(() -> catalog.get().find(input.getClass()));
    }

    private static <E extends StoredRecord, I extends RecordInput> JsonNode documentAsStored(
            Resource<E, I> resource, RecordInput input, Loaded loaded) {
        return resource.document(resource.build(resource.inputType().cast(input), null, loaded));
    }
}
