package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.validation.BlockingLookup;
import dev.forecheck.validation.internal.loading.CandidateRow;
import dev.forecheck.validation.internal.loading.RowLookup;
import dev.forecheck.validation.internal.loading.RowMatch;
import dev.forecheck.validation.internal.model.EntityField;
import dev.forecheck.validation.internal.rules.EntityKey.RuleKind;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.Hibernate;
import org.jspecify.annotations.Nullable;

/**
 * The lookup behind a rule on an entity. It runs in the caller's open session, or else in a short session of its own.
 */
final class EntityQuery implements RowLookup {
    /**
     * The timeout of entity queries is generous, because a rule cannot set its own and the first query after startup is
     * slow.
     */
    static final Duration TIMEOUT = Duration.ofSeconds(10);

    private final MappedEntityKey key;
    private final RunningPersistenceUnit unit;
    private final RowQuery query;

    /**
     * This is the same query through Hibernate ORM, for an entity that both Hibernate ORM and Hibernate Reactive have.
     * It is null otherwise.
     */
    private final @Nullable EntityQuery alternative;

    /** Runs an entity query through Hibernate ORM, blocking the current thread. */
    record BlockingQuery(EntityQuery query) implements BlockingLookup<Object, Object> {
        @Override
        public Map<Object, Object> loadBlocking(Set<Object> keys) {
            return query.load(keys).await().indefinitely();
        }
    }

    /**
     * Translates the rule to SQL, and throws if Hibernate cannot.
     *
     * @param units the persistence units that have the entity: a blocking one, a reactive one, or one of each
     */
    EntityQuery(MappedEntityKey key, List<RunningPersistenceUnit> units) {
        this.key = key;
        this.unit = units.stream()
                .min(Comparator.comparing(RunningPersistenceUnit::isBlocking))
                .orElseThrow();
        this.query = new RowQuery(key, unit.factory());
        this.alternative = units.size() == 1
                ? null
                : new EntityQuery(
                        key,
                        units.stream()
                                .filter(RunningPersistenceUnit::isBlocking)
                                .toList());
    }

    @Override
    public @Nullable BlockingLookup<Object, Object> blockingAlternative(boolean callerWaits) {
        if (unit.isBlocking()) {
            return new BlockingQuery(this);
        }
        return callerWaits && alternative != null ? new BlockingQuery(alternative) : null;
    }

    @Override
    public Object normalize(Object given) {
        return CandidateRow.of(key, given);
    }

    @Override
    public List<EntityField> conditionFields() {
        return query.conditionFields();
    }

    @Override
    public Duration timeout() {
        return TIMEOUT;
    }

    @Override
    public Uni<Map<Object, Object>> load(Set<Object> keys) {
        List<CandidateRow> candidates = keys.stream()
                .map(CandidateRow.class::cast)
                .filter(query::canHold)
                .toList();
        if (candidates.isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        return unit.inSession(session ->
                key.kind() == RuleKind.REPLACES ? loadEntities(candidates, session) : loadMatches(candidates, session));
    }

    private Uni<Map<Object, Object>> loadMatches(List<CandidateRow> candidates, SessionAccess session) {
        return session.autoFlush(query.tables(session))
                .chain(() -> RowMatches.of(candidates, key, query, session))
                .map(matches -> {
                    Map<Object, Object> result = new HashMap<>(2 * candidates.size());
                    for (int n = 0; n < candidates.size(); n++) {
                        RowMatch match = matches.match(n);
                        if (match != null) {
                            result.put(candidates.get(n), match);
                        }
                    }
                    return result;
                });
    }

    /**
     * Loads the entities that are being replaced. Nothing is flushed, since they may already hold the change that is
     * being validated. Hibernate matches rows to ids in Java, so a text id is first queried to get its spelling in the
     * database.
     */
    private Uni<Map<Object, Object>> loadEntities(List<CandidateRow> candidates, SessionAccess session) {
        Map<CandidateRow, List<?>> ids = new LinkedHashMap<>();
        if (key.isId() && key.columns().stream().noneMatch(column -> column.type() == String.class)) {
            candidates.stream()
                    .filter(row -> row.values().get(0) != null)
                    .forEach(row -> ids.put(row, key.id().split(row.values().get(0))));
            return find(ids, session);
        }
        return RowMatches.of(candidates, key, query, session).chain(matches -> {
            for (int n = 0; n < candidates.size(); n++) {
                Object unflushed = matches.unflushedHolder(n);
                List<?> id = unflushed != null ? key.id().split(unflushed) : matches.storedHolder(n);
                if (id != null) {
                    ids.put(candidates.get(n), id);
                }
            }
            return find(ids, session);
        });
    }

    private Uni<Map<Object, Object>> find(Map<CandidateRow, List<?>> ids, SessionAccess session) {
        if (ids.isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        List<Object> wanted = ids.values().stream()
                .map(id -> EntityIds.of(key.entity(), id, session.hibernate()))
                .toList();
        return session.find(key.entity(), wanted)
                .map(entities -> {
                    Map<Object, Object> result = new HashMap<>();
                    int position = 0;
                    for (CandidateRow row : ids.keySet()) {
                        Object entity = entities.get(position++);
                        if (entity != null) {
                            result.put(row, Hibernate.unproxy(entity));
                        }
                    }
                    return result;
                })
                .call(result -> fetch(result.values(), session));
    }

    private Uni<?> fetch(Collection<Object> entities, SessionAccess session) {
        Uni<?> all = Uni.createFrom().voidItem();
        for (Object entity : entities) {
            for (Object lazy : key.lazyValuesIn(entity)) {
                all = all.chain(() -> session.fetch(lazy));
            }
        }
        return all;
    }
}
