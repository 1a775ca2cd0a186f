package dev.forecheck.platform.rules.internal.enforcement;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.forecheck.platform.database.SharedCalls;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.rules.RuleInput;
import dev.forecheck.platform.rules.RuleResource;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Lookup;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Loads and compiles the stored rules of a resource. They are cached for one second, so a changed rule takes effect on
 * every replica within two seconds.
 */
@Singleton
public class ActiveRules implements Lookup<Resource<?, ?>, List<ActiveRule>> {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Instance<Catalog> catalog;

    /**
     * Concurrent requests share one query for each resource's rules, because they all miss the cache at the same moment
     * when it expires.
     */
    private final Map<Resource<?, ?>, SharedCalls<Boolean, List<ActiveRule>>> sharedQueries = new ConcurrentHashMap<>();

    ActiveRules(Instance<Catalog> catalog) {
        this.catalog = catalog;
    }

    @Override
    public Uni<Map<Resource<?, ?>, List<ActiveRule>>> load(Set<Resource<?, ?>> resources) {
        return Multi.createFrom()
                .iterable(resources)
                .onItem()
                .transformToUniAndConcatenate(resource -> (resource.context().holdsConnection()
                                ? loadRules(resource)
                                : sharedQueries
                                        .computeIfAbsent(resource, key -> new SharedCalls<>(any -> loadRules(key)))
                                        .ask(true))
                        .map(rules -> Map.<Resource<?, ?>, List<ActiveRule>>entry(resource, rules)))
                .collect()
                .asMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    /** Loads the rules of a resource, of which there are none if its context declares no {@link RuleResource}. */
    private Uni<List<ActiveRule>> loadRules(Resource<?, ?> resource) {
        for (Resource<?, ?> rules : catalog.get().in(resource.context().name())) {
            if (rules instanceof RuleResource) {
                return queryRules(rules, resource);
            }
        }
        return Uni.createFrom().item(List.of());
    }

    private static <E extends StoredRecord> Uni<List<ActiveRule>> queryRules(
            Resource<E, ?> rules, Resource<?, ?> resource) {
        Map<String, FieldPath> paths = FieldPath.all(resource);
        return rules.table()
                .select(resource.context().work(), "r.resource = $1 order by r.folded_key", resource.name())
                .map(stored -> stored.stream()
                        .flatMap(rule ->
                                ActiveRule.of(JSON.convertValue(rules.document(rule), RuleInput.class), paths).stream())
                        .toList());
    }

    @Override
    public Optional<Caching> caching() {
        return Optional.of(new Caching(1000, Duration.ofSeconds(1)));
    }

    /**
     * Loads the stored rules of a resource without the cache, so that a rule that is being written is also compared
     * with one that was saved just before it.
     */
    @Singleton
    public static class Current implements Lookup<Resource<?, ?>, List<ActiveRule>> {
        private final ActiveRules rules;

        Current(ActiveRules rules) {
            this.rules = rules;
        }

        @Override
        public Uni<Map<Resource<?, ?>, List<ActiveRule>>> load(Set<Resource<?, ?>> resources) {
            return rules.load(resources);
        }
    }
}
