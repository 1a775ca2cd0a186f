package dev.forecheck.platform.listing;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.http.Parameters;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The search, the filters and the sort order that a list request asks for.
 *
 * @param words the search words, all of which must occur in a record's search text
 */
public record Selection(List<String> words, List<Filter> filters, Field sort, boolean descending) {
    /** Maps each suffix of a filter parameter, such as {@code .gte} in {@code total.gte}, to its HQL operator. */
    public static final Map<String, String> COMPARISONS =
            new TreeMap<>(Map.of("", "in", ".gt", ">", ".gte", ">=", ".lt", "<", ".lte", "<="));

    private static final int MAX_WORDS = 10;
    private static final int MAX_SEARCH_LENGTH = 250;
    private static final int MAX_FILTER_VALUES = 200;

    /**
     * A condition on one field of a list. Only the comparison {@code in} has several values, and a record must then
     * match any one of them.
     */
    public record Filter(Field field, String comparison, List<Object> values) {}

    /**
     * Reads the query parameters {@code q} and {@code sort}, and the filters. Errors are not thrown here, but collected
     * in the parameters, so the caller must call {@link Parameters#verify} afterwards.
     */
    public static Selection of(Resource<?, ?> resource, Parameters parameters) {
        List<Field> listed = resource.listedFields();
        String order = parameters.one("sort").orElse(resource.keyField().name()).strip();
        String name = order.replaceFirst("^[-+]", "");
        Optional<Field> sort =
                listed.stream().filter(field -> field.name().equals(name)).findFirst();
        if (sort.isEmpty()) {
            List<String> names = listed.stream().map(Field::name).toList();
            parameters.refuse(
                    "sort",
                    Violation.error("unknown_field")
                            .variant("sort")
                            .param("allowed", names)
                            .suggesting(Keys.nearest(name, names)));
        }
        List<Filter> filters = new ArrayList<>();
        for (Field field : listed) {
            suffixes(field).forEach(suffix -> filter(field, suffix, parameters).ifPresent(filters::add));
        }
        return new Selection(words(parameters), filters, sort.orElse(resource.keyField()), order.startsWith("-"));
    }

    /**
     * Returns the filter suffixes that a field supports. Numbers, dates and instants support range comparisons, and
     * every field supports equality, whose suffix is empty.
     */
    public static Collection<String> suffixes(Field field) {
        return EnumSet.of(Field.Kind.WHOLE, Field.Kind.DECIMAL, Field.Kind.DATE).contains(field.kind())
                        || field.attribute().type() == Instant.class
                ? COMPARISONS.keySet()
                : List.of("");
    }

    private static List<String> words(Parameters parameters) {
        String search = parameters.one("q").orElse("");
        if (search.length() > MAX_SEARCH_LENGTH) {
            parameters.refuse("q", Violation.error("length").variant("textMax").param("max", MAX_SEARCH_LENGTH));
        }
        return Arrays.stream(Keys.trim(search).split("\\s+", MAX_WORDS))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static Optional<Filter> filter(Field field, String suffix, Parameters parameters) {
        String name = field.name() + suffix;
        List<String> texts = suffix.isEmpty()
                ? parameters.all(name)
                : parameters.one(name).stream().toList();
        List<Object> values = texts.stream()
                .flatMap(text -> field.parse(Keys.trim(text)).stream())
                .toList();
        if (values.size() < texts.size()) {
            parameters.refuse(name, field.unreadable());
        } else if (values.size() > MAX_FILTER_VALUES) {
            parameters.refuse(
                    name, Violation.error("length").variant("itemsMax").param("max", MAX_FILTER_VALUES));
        }
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of(new Filter(field, requireNonNull(COMPARISONS.get(suffix)), values));
    }
}
