package dev.forecheck.platform.listing.internal;

import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.SearchText;
import dev.forecheck.platform.storage.Searched;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Lets a search find records by the records that they refer to, such as orders by their customer's name. */
public final class ReferenceSearch {
    private static final int MAX_KEYS = 200;

    /**
     * The referenced records whose search text contains one search word. Their keys are fetched ahead of the page's
     * query, because a list of keys can use an index where a subquery cannot.
     */
    public record Match(String word, Field field, Resource<?, ?> target, List<String> keys) {
        /** Tells whether the list of keys is complete. If too many records match, the page's query uses a subquery. */
        boolean hasAllKeys() {
            return keys.size() <= MAX_KEYS;
        }
    }

    private ReferenceSearch() {}

    /** Looks up each search word in every resource that a {@link Searched} field of this resource refers to. */
    public static Uni<List<Match>> find(Catalog catalog, Resource<?, ?> resource, List<String> words) {
        return Multi.createFrom()
                .items(() -> resource.fields().stream()
                        .filter(field -> !words.isEmpty() && field.attribute().has(Searched.class)))
                .onItem()
                .transformToMultiAndConcatenate(field -> catalog.referredBy(field)
                        .map(target -> matches(field, target, words))
                        .orElseGet(() -> Multi.createFrom().empty()))
                .collect()
                .asList();
    }

    private static Multi<Match> matches(Field field, Resource<?, ?> target, List<String> words) {
        return Multi.createFrom()
                .iterable(words)
                .onItem()
                .transformToUniAndConcatenate(word -> target.context()
                        .read(session -> session.createSelectionQuery(
                                        "select t." + target.keyField().name() + " from "
                                                + target.entityType().getName()
                                                + " t where t.search like :word escape '\\' limit " + (MAX_KEYS + 1),
                                        String.class)
                                .setParameter("word", SearchText.containing(word))
                                .getResultList())
                        .map(keys -> new Match(word, field, target, keys)))
                .filter(match -> !match.keys().isEmpty());
    }
}
