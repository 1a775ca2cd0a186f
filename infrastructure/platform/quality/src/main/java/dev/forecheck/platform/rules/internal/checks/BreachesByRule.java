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

/** Tries rules out on the stored records, a page at a time, and all rules of a resource in one pass. */
@Singleton
class BreachesByRule implements Lookup<ProposedRule, BreachesByRule.Breaches> {
    /** After this, the count so far is given: a large table must not keep a rule from being saved. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final int MOST_KEYS = 10;

    static final class Breaches {
        private final List<String> keys = new ArrayList<>();
        private int count;
        private int checked;
        private boolean whole;

        Optional<Violation> warning() {
            Violation warning =
                    Violation.warning("existing_records").param("count", count).param("keys", keys);
            return whole
                    ? Optional.of(warning).filter(any -> count > 0)
                    : Optional.of(warning.variant("partial").param("checked", checked));
        }
    }

    @Override
    public Uni<Map<ProposedRule, Breaches>> load(Set<ProposedRule> rules) {
        Instant deadline = Instant.now().plus(PATIENCE);
        Map<ProposedRule, Breaches> found =
                rules.stream().collect(Collectors.toMap(rule -> rule, rule -> new Breaches()));
        Uni<Void> all = Uni.createFrom().voidItem();
        for (List<ProposedRule> ofResource : rules.stream()
                .collect(Collectors.groupingBy(ProposedRule::resource))
                .values()) {
            all = all.chain(() -> scan(ofResource.get(0).resource(), ofResource, found, deadline));
        }
        return all.replaceWith(found);
    }

    @Override
    public Duration timeout() {
        return PATIENCE.multipliedBy(2);
    }

    private static <E extends StoredRecord> Uni<Void> scan(
            Resource<E, ?> resource, List<ProposedRule> rules, Map<ProposedRule, Breaches> found, Instant deadline) {
        return resource.table()
                .scan(
                        resource.context(),
                        "",
                        page -> Workers.call(() -> {
                            page.forEach(record -> count(record.key(), resource.document(record), rules, found));
                            return Instant.now().isBefore(deadline);
                        }))
                .invoke(whole -> rules.forEach(rule -> requireNonNull(found.get(rule)).whole = whole))
                .replaceWithVoid();
    }

    private static void count(
            String key, JsonNode document, List<ProposedRule> rules, Map<ProposedRule, Breaches> found) {
        for (ProposedRule rule : rules) {
            Breaches breaches = requireNonNull(found.get(rule));
            breaches.checked++;
            if (!rule.rule().breaches(document).isEmpty() && breaches.count++ < MOST_KEYS) {
                breaches.keys.add(key);
            }
        }
    }
}
