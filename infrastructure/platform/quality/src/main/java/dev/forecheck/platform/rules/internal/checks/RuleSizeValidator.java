package dev.forecheck.platform.rules.internal.checks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.rules.Check;
import dev.forecheck.platform.rules.RuleInput;
import dev.forecheck.platform.rules.internal.enforcement.RulePatterns;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.JsonBody;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Limits the total size of the stored rules of one resource, because every write to that resource holds all of its
 * rules in memory. Size is measured in characters.
 */
@Singleton
class RuleSizeValidator implements AsyncValidator<RuleInput, Map<String, Long>> {
    static final long MAX_CHARACTERS = 2_000_000;

    /**
     * The total size of a resource's stored rules is limited, and is measured in characters. Every rule counts as this
     * many, in addition to the length of its value and its condition.
     */
    private static final int BASE_CHARACTERS = 200;

    /**
     * RE2/J unrolls a counted repetition such as <code>a{1000}</code> when it compiles a pattern, and each unrolled
     * step takes about as much memory as this many characters.
     */
    private static final int CHARACTERS_PER_UNROLLED_STEP = 50;

    /**
     * Loads the total size of a context's stored rules, grouped by the name of the resource that they validate. The
     * lookup key is the context's {@code rules} resource.
     */
    @Singleton
    static class RuleSizes implements Lookup<Resource<?, ?>, Map<String, Long>> {
        /**
         * Queries the sizes of the stored rules only for the first of the given {@code rules} resources. Each bounded
         * context has one such resource, and one validation run covers the rules of a single context.
         */
        @Override
        public Uni<Map<Resource<?, ?>, Map<String, Long>>> load(Set<Resource<?, ?>> keys) {
            Resource<?, ?> ruleResource = keys.iterator().next();
            String sql = """
                    select resource, sum(%s + coalesce(length(value), 0) + coalesce(length(condition), 0)),
                      coalesce(array_agg(value) filter (where check_kind = 'PATTERN' and strpos(value, '{') > 0), '{}')
                    from %s.rules group by 1""".formatted(BASE_CHARACTERS, ruleResource.context().name());
            return ruleResource
                    .context()
                    .work()
                    .query(sql)
                    .map(rows -> Map.of(
                            ruleResource,
                            rows.stream()
                                    .collect(Collectors.toMap(
                                            row -> Keys.fold(row.getString(0)), RuleSizes::size, Long::sum))));
        }

        private static long size(Row row) {
            return row.getLong(1)
                    + Stream.of(row.getArrayOfStrings(2))
                            .mapToLong(json -> repetitionCost(JsonBody.parse(json.getBytes(StandardCharsets.UTF_8))))
                            .sum();
        }
    }

    @Override
    public Uni<Map<String, Long>> preload(List<RuleInput> inputs, Lookups lookups) {
        Resource<?, ?> ruleResource = lookups.fact(Resource.class).orElseThrow();
        return lookups.load(RuleSizes.class, List.of(ruleResource))
                .map(found -> requireNonNull(found.get(ruleResource)));
    }

    @Override
    public void check(RuleInput rule, Map<String, Long> sizes, Violations violations) {
        String resource = rule.resource();
        if (resource == null || violations.failed("value")) {
            return;
        }
        long growth = size(rule)
                - violations
                        .stored(RuleInput.class)
                        .filter(old -> Keys.same(old.resource(), resource))
                        .map(RuleSizeValidator::size)
                        .orElse(0L);
        if (growth > 0 && sizes.getOrDefault(Keys.fold(resource), 0L) + growth > MAX_CHARACTERS) {
            violations.add(Violation.error("length").variant("rules").param("max", MAX_CHARACTERS), "value");
        }
        violations.whenAccepted(() -> sizes.merge(Keys.fold(resource), growth, Long::sum));
    }

    /** Estimates the memory that a rule takes once it is compiled, measured in characters. */
    static long size(RuleInput rule) {
        RuleInput.Condition when = rule.when();
        return (long) BASE_CHARACTERS
                + Objects.toString(rule.value(), "").length()
                + (rule.check() == Check.PATTERN ? repetitionCost(rule.value()) : 0)
                + (when == null ? 0 : Objects.toString(when.expected(), "").length());
    }

    private static long repetitionCost(@Nullable JsonNode pattern) {
        return pattern == null
                ? 0
                : CHARACTERS_PER_UNROLLED_STEP
                        * Math.min(RulePatterns.unrolledSize(pattern.asText()), RulePatterns.MAX_UNROLLED_SIZE);
    }
}
