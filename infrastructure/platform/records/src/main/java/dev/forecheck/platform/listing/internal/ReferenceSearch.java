package dev.forecheck.platform.listing.internal;

import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.SearchText;
import dev.forecheck.platform.storage.Searched;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Lets a search find records by what they refer to, such as orders by their customer's name. */
public final class ReferenceSearch {
    private static final int MAX_KEYS = 200;

    /** The records of the target that hold the word. A list of keys can use an index, where a subquery cannot. */
    public record Match(String word, Field field, Resource<?, ?> target, List<String> keys) {
        boolean hasAllKeys() {
            return keys.size() <= MAX_KEYS;
        }
    }

    private ReferenceSearch() {}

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
