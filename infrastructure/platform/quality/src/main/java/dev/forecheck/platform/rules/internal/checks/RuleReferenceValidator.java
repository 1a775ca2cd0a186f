package dev.forecheck.platform.rules.internal.checks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.internal.mapping.Reference;
import dev.forecheck.platform.rules.Check;
import dev.forecheck.platform.rules.RuleInput;
import dev.forecheck.platform.rules.internal.enforcement.FieldPath;
import dev.forecheck.platform.storage.Keyed;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Facts;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Validates the keys of other records that a stored rule names in its {@code oneOf} list or in its condition. Rules see
 * references as they are stored, so a rule that names the country {@code UK} instead of {@code GB} would never match,
 * and is refused. A key that matches no record only gives a warning, because that record may be created later.
 */
@Singleton
class RuleReferenceValidator implements AsyncValidator<RuleInput, Boolean> {
    private final Instance<Catalog> catalog;

    /** Holds a value in a stored rule that should be the key of another record, and its path in the rule's input. */
    private record ReferencedKey(Reference reference, String text, List<Object> inputPath) {}

    RuleReferenceValidator(Instance<Catalog> catalog) {
        this.catalog = catalog;
    }

    @Override
    public Uni<Boolean> preload(List<RuleInput> rules, Lookups lookups) {
        List<Uni<?>> loads = rules.stream()
                .flatMap(rule -> referencedKeys(rule, lookups).stream())
                .<Uni<?>>map(referenced -> referenced.reference().load(lookups, List.of(referenced.text())))
                .toList();
        return loads.isEmpty()
                ? Uni.createFrom().item(true)
                : Uni.combine().all().unis(loads).with(loaded -> true);
    }

    @Override
    public void check(RuleInput rule, Boolean loaded, Violations violations) {
        for (ReferencedKey referenced : referencedKeys(rule, violations)) {
            Keyed record = (Keyed) referenced.reference().found(violations).get(referenced.text());
            if (record == null || !Keys.same(record.key(), referenced.text())) {
                Violation violation = record == null
                        ? Violation.warning("not_found")
                        : Violation.error("format")
                                .variant("storedKey")
                                .param("key", record.key())
                                .suggesting(List.of(record.key()));
                violations.add(
                        violation.param("value", referenced.text()),
                        referenced.inputPath().toArray());
            }
        }
    }

    private List<ReferencedKey> referencedKeys(RuleInput rule, Facts facts) {
        Map<String, FieldPath> paths =
                catalog
                        .get()
                        .in(facts.fact(Resource.class).orElseThrow().context().name())
                        .stream()
                        .filter(resource -> resource.name().equals(rule.resource()))
                        .findFirst()
                        .map(FieldPath::all)
                        .orElse(Map.of());
        List<ReferencedKey> referencedKeys = new ArrayList<>();
        JsonNode choices = rule.value();
        if (rule.check() == Check.ONE_OF && choices != null && rule.field() != null) {
            referencedKeys.addAll(keysIn(
                    paths.get(rule.field()),
                    choices.valueStream().limit(RuleDefinitionValidator.MAX_CHOICES),
                    "value"));
        }
        RuleInput.Condition when = rule.when();
        if (when != null && when.field() != null) {
            referencedKeys.addAll(
                    keysIn(paths.get(when.field()), Stream.ofNullable(when.expected()), "when", "expected"));
        }
        return referencedKeys;
    }

    private List<ReferencedKey> keysIn(@Nullable FieldPath path, Stream<JsonNode> values, Object... inputPath) {
        Reference reference = path == null
                ? null
                : Reference.of(path.field())
                        .filter(candidate -> !candidate.namesEntity()
                                || catalog.get().referredBy(path.field()).isPresent())
                        .orElse(null);
        if (path == null || reference == null) {
            return List.of();
        }
        return values.filter(value -> path.parseValue(value).isPresent())
                .map(value -> new ReferencedKey(reference, value.asText(), List.of(inputPath)))
                .toList();
    }
}
