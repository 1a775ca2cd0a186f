package dev.forecheck.quarkus.internal.entities;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Key;
import dev.forecheck.validation.Lookup;
import io.smallrye.mutiny.Uni;
import java.lang.reflect.Array;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** Answers any number of keys with one query, in the session that is open or else in a short one of its own. */
final class EntityQuery implements Lookup<Object, Object> {
    /** Beyond this PostgreSQL gets the keys as one array, since a statement can have only 65,535 parameters. */
    private static final int MOST_PARAMETERS = 1000;

    private static final Set<Class<?>> ARRAY_TYPES = Set.of(String.class, Long.class, Integer.class, UUID.class);

    private final EntityColumns key;
    private final Mutiny.SessionFactory sessions;
    private final SafeContext context;
    private final String entityName;
    private final boolean hasArrays;

    EntityQuery(EntityColumns key, Mutiny.SessionFactory sessions, SafeContext context, boolean hasArrays) {
        this.key = key;
        this.sessions = sessions;
        this.context = context;
        this.hasArrays = hasArrays;
        this.entityName = sessions.getMetamodel().entity(key.entity()).getName();
    }

    @Override
    public Object normalize(Object given) {
        return key.normalize(given);
    }

    /** A rule cannot set its own, and the first query after a start is slow. */
    @Override
    public Duration timeout() {
        return Duration.ofSeconds(10);
    }

    @Override
    public Uni<Map<Object, Object>> load(Set<Object> keys) {
        List<List<@Nullable Object>> possible = keys.stream()
                .map(EntityColumns::parts)
                .filter(parts -> IntStream.range(0, parts.size())
                        .allMatch(index -> key.columns().get(index).canHold(parts.get(index))))
                .toList();
        if (possible.isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        Map<String, Object> parameters = new HashMap<>();
        String select = "select " + (key.loadsEntities() ? "e" : "e." + key.id().path()) + ", e."
                + String.join(", e.", key.paths()) + " from " + entityName + " e where "
                + IntStream.range(0, key.columns().size())
                        .mapToObj(index -> condition(index, possible, parameters))
                        .collect(Collectors.joining(" and "));
        return context.run(() -> rows(select, parameters)).map(rows -> answer(rows, keys));
    }

    /** Each column is narrowed by itself, so a composite key may bring rows that nobody asked for. */
    private String condition(int index, List<List<@Nullable Object>> keys, Map<String, Object> parameters) {
        Column column = key.columns().get(index);
        Set<@Nullable Object> values = new LinkedHashSet<>();
        keys.forEach(parts -> values.add(parts.get(index)));
        List<String> tests = new ArrayList<>();
        if (values.remove(null)) {
            tests.add("e." + column.path() + " is null");
        }
        String name = "keys" + index;
        if (values.size() > MOST_PARAMETERS && hasArrays && isPlain(column)) {
            tests.add("cast(sql('(? = any(?))', e." + column.path() + ", :" + name + ") as Boolean)");
            parameters.put(name, values.toArray((Object[]) Array.newInstance(column.type(), 0)));
        } else if (!values.isEmpty()) {
            tests.add("e." + column.path() + " in (:" + name + ")");
            parameters.put(name, values);
        }
        return "(" + String.join(" or ", tests) + ")";
    }

    private static boolean isPlain(Column column) {
        return ARRAY_TYPES.contains(column.type()) && column.steps().stream().noneMatch(step -> step.has("Convert"));
    }

    private Uni<List<Object[]>> rows(String select, Map<String, Object> parameters) {
        Mutiny.StatelessSession stateless = sessions.getCurrentStatelessSession();
        return stateless != null && stateless.isOpen()
                ? rows(stateless.createSelectionQuery(select, Object[].class), parameters)
                : sessions.withSession(
                        session -> rows(session.createSelectionQuery(select, Object[].class), parameters));
    }

    private static Uni<List<Object[]>> rows(Mutiny.SelectionQuery<Object[]> query, Map<String, Object> parameters) {
        parameters.forEach(query::setParameter);
        return query.getResultList();
    }

    /** A column that compares without regard to case or padding answers in its own spelling. */
    private Map<Object, Object> answer(List<Object[]> rows, Set<Object> asked) {
        Map<Object, List<Object>> holders = new HashMap<>();
        for (Object[] row : rows) {
            Object found = requireNonNull(key.keyOf(Arrays.asList(row).subList(1, row.length)));
            holders.computeIfAbsent(found, any -> new ArrayList<>()).add(row[0]);
        }
        Set<Object> firstParts = asked.stream().map(EntityQuery::firstPart).collect(Collectors.toSet());
        Map<Object, List<Object>> respelled = new HashMap<>();
        holders.forEach((found, ids) -> {
            if (!firstParts.contains(firstPart(found))) {
                respelled.put(folded(found), ids);
            }
        });
        Map<Object, Object> answer = new HashMap<>();
        for (Object wanted : asked) {
            List<Object> found =
                    holders.getOrDefault(wanted, respelled.isEmpty() ? null : respelled.get(folded(wanted)));
            if (found != null) {
                answer.put(wanted, key.loadsEntities() ? found.get(0) : found);
            }
        }
        return answer;
    }

    private static Object firstPart(Object key) {
        return requireNonNull(EntityColumns.parts(key).get(0));
    }

    private static Key folded(Object key) {
        return new Key(EntityColumns.parts(key)).folded();
    }
}
