package dev.forecheck.platform.listing;

import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.Keyed;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Problem;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Get and list for any entity, through the persistence unit that owns its type. */
@Singleton
public class Queries {
    /** A page ends early rather than hold more, because a thousand records of a thousand lines would fill the heap. */
    private static final int MOST_LINES = 20_000;

    private final Catalog catalog;
    private final Instance<Lookup<?, ?>> lookups;

    /** @param next null on the last page */
    public record Page<E>(List<E> items, @Nullable Cursor next) {}

    Queries(Catalog catalog, @Any Instance<Lookup<?, ?>> lookups) {
        this.catalog = catalog;
        this.lookups = lookups;
    }

    /** Fails with a 404 if there is none. */
    public <E extends StoredRecord> Uni<E> get(Class<E> type, String key) {
        Resource<E, ?> resource = catalog.of(type);

        return resource.context()
                .read(session -> session.find(type, key))
                .onItem()
                .ifNull()
                .failWith(() -> new Problem(404, "not-found"));
    }

    public <E extends StoredRecord> Uni<Page<E>> list(
            Class<E> type, Selection selection, @Nullable Cursor cursor, int limit) {
        Resource<E, ?> resource = catalog.of(type);
        return resolved(selection)
                .chain(resolved -> NamedReferences.find(catalog, resource, resolved.words())
                        .map(named -> new PageQuery(resource, resolved, cursor, named)))
                .chain(query -> resource.context().read(session -> {
                    return resource.linesField()
                            .map(lines -> query.run(session, query.lineCounts(lines, limit), Integer.class)
                                    .map(counts -> fitting(counts, limit)))
                            .orElseGet(() -> Uni.createFrom().item(limit))
                            .chain(size -> query.run(session, query.records(size + 1), type)
                                    .map(records -> page(records, size, selection)));
                }));
    }

    private static int fitting(List<Integer> lineCounts, int limit) {
        int lines = 0;
        for (int index = 0; index < lineCounts.size(); index++) {
            lines += lineCounts.get(index);
            if (lines > MOST_LINES) {
                return Math.max(1, index);
            }
        }
        return limit;
    }

    private static <E extends StoredRecord> Page<E> page(List<E> records, int size, Selection selection) {
        return records.size() <= size
                ? new Page<>(records, null)
                : new Page<>(records.subList(0, size), Cursor.after(records.get(size - 1), selection));
    }

    /** Filters on references take any spelling that a write would, such as {@code UK} for {@code GB}. */
    private Uni<Selection> resolved(Selection selection) {
        return Multi.createFrom()
                .iterable(selection.filters())
                .onItem()
                .transformToUniAndConcatenate(this::resolved)
                .collect()
                .asList()
                .map(filters -> new Selection(selection.words(), filters, selection.sort(), selection.descending()));
    }

    @SuppressWarnings("unchecked")
    private Uni<Selection.Filter> resolved(Selection.Filter filter) {
        if (filter.field().reference().isEmpty()) {
            return Uni.createFrom().item(filter);
        }
        Lookup<Object, Keyed> lookup = (Lookup<Object, Keyed>)
                lookups.select(filter.field().reference().get()).get();
        return lookup.load(filter.values().stream().map(lookup::normalize).collect(Collectors.toSet()))
                .ifNoItem()
                .after(lookup.timeout())
                .failWith(() -> Problem.unavailable(
                        new TimeoutException("No answer about " + filter.field().name())))
                .map(found -> new Selection.Filter(
                        filter.field(),
                        filter.comparison(),
                        found.values().stream().<Object>map(Keyed::key).toList()));
    }
}
