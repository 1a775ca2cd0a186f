package dev.forecheck.platform.resource;

import dev.forecheck.platform.database.BoundedContext;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Keys;
import io.smallrye.mutiny.Uni;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The advisory locks of a resource's writes. All take them in one order, so that they cannot deadlock. */
final class Locking {
    private static final String TAKE = """
            select case when shared then pg_advisory_xact_lock_shared(hashtextextended(name, 0))
                        else pg_advisory_xact_lock(hashtextextended(name, 0)) end is null
            from unnest($1::text[], $2::bool[]) u(name, shared)
            """;

    private Locking() {}

    static boolean isNarrow(Resource<?, ?> resource) {
        return resource instanceof NarrowLocks && resource.lock().isPresent();
    }

    /** The resource's lock, if it has one, held alone. */
    static Uni<Void> alone(Resource<?, ?> resource) {
        return resource.lock().map(name -> take(resource, Map.of(name, false))).orElseGet(Uni.createFrom()::voidItem);
    }

    /** Before any row is locked, since whoever holds it alone may change any row. */
    static Uni<Void> share(Resource<?, ?> resource) {
        return take(resource, Map.of(resource.lock().orElseThrow(), true));
    }

    /** The resource's lock, shared, and the narrow ones of these changes. */
    @SuppressWarnings("unchecked")
    static <E extends StoredRecord> Uni<Void> narrowly(Resource<E, ?> resource, List<Change<E>> changes) {
        Map<String, Boolean> narrow = new TreeMap<>();
        changes.stream()
                .flatMap(change -> ((NarrowLocks<E>) resource).locks(change.document(), change.stored()))
                .filter(lock -> Keys.storable(lock.name()))
                .forEach(lock -> narrow.merge(lock.name(), lock.shared(), Boolean::logicalAnd));
        Map<String, Boolean> all = new LinkedHashMap<>(Map.of(resource.lock().orElseThrow(), true));
        all.putAll(narrow);
        return take(resource, all);
    }

    private static Uni<Void> take(Resource<?, ?> resource, Map<String, Boolean> sharedByName) {
        BoundedContext context = resource.context();
        return context.work()
                .query(
                        TAKE,
                        sharedByName.keySet().stream()
                                .map(name -> context.name() + "/" + name)
                                .toArray(String[]::new),
                        sharedByName.values().toArray(new Boolean[0]))
                .replaceWithVoid();
    }
}
