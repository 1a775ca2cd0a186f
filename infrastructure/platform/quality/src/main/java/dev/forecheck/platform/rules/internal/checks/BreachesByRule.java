package dev.forecheck.platform.rules.internal.checks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the stored records that would violate each proposed rule. It reads the records page by page, and checks all
 * proposed rules of one resource in a single scan.
 */
@Singleton
class BreachesByRule implements Lookup<ProposedRule, BreachesByRule.ViolatingRecords> {
    /**
     * The scan of stored records stops after this time and reports what it has counted so far, because a large table
     * must not prevent a rule from being saved.
     */
    private static final Duration SCAN_TIMEOUT = Duration.ofSeconds(20);

    private static final int MAX_SAMPLE_KEYS = 10;

    /** Counts the stored records that violate one proposed rule, and keeps the first few of their keys as examples. */
    static final class ViolatingRecords {
        private final List<String> keys = new ArrayList<>();
        private int count;
        private int checked;
        private boolean scanCompleted;

        /**
         * Returns the {@code existing_records} warning, or nothing if the scan completed and found no violation. A scan
         * that timed out always gives a warning, which says how many records were checked.
         */
        Optional<Violation> warning() {
            Violation warning =
                    Violation.warning("existing_records").param("count", count).param("keys", keys);
            return scanCompleted
                    ? Optional.of(warning).filter(any -> count > 0)
                    : Optional.of(warning.variant("partial").param("checked", checked));
        }
    }

    @Override
    public Uni<Map<ProposedRule, ViolatingRecords>> load(Set<ProposedRule> rules) {
        Instant deadline = Instant.now().plus(SCAN_TIMEOUT);
        Map<ProposedRule, ViolatingRecords> results =
                rules.stream().collect(Collectors.toMap(rule -> rule, rule -> new ViolatingRecords()));
        Uni<Void> scans = Uni.createFrom().voidItem();
        for (List<ProposedRule> resourceRules : rules.stream()
                .collect(Collectors.groupingBy(ProposedRule::resource))
                .values()) {
            scans = scans.chain(() -> scan(resourceRules.get(0).resource(), resourceRules, results, deadline));
        }
        return scans.replaceWith(results);
    }

    @Override
    public Duration timeout() {
        return SCAN_TIMEOUT.multipliedBy(2);
    }

    private static <E extends StoredRecord> Uni<Void> scan(
            Resource<E, ?> resource,
            List<ProposedRule> rules,
            Map<ProposedRule, ViolatingRecords> results,
            Instant deadline) {
        return resource.table()
                .scan(
                        resource.context(),
                        "",
                        page -> Workers.call(() -> {
                            page.forEach(
                                    record -> countViolations(record.key(), resource.document(record), rules, results));
                            return Instant.now().isBefore(deadline);
                        }))
                .invoke(scanCompleted ->
                        rules.forEach(rule -> requireNonNull(results.get(rule)).scanCompleted = scanCompleted))
                .replaceWithVoid();
    }

    private static void countViolations(
            String key, JsonNode document, List<ProposedRule> rules, Map<ProposedRule, ViolatingRecords> results) {
        for (ProposedRule rule : rules) {
            ViolatingRecords violating = requireNonNull(results.get(rule));
            violating.checked++;
            if (rule.rule().reviews(rule.resource(), document)
                    && !rule.rule().violatingPaths(document).isEmpty()
                    && violating.count++ < MAX_SAMPLE_KEYS) {
                violating.keys.add(key);
            }
        }
    }
}
