package dev.forecheck.platform.imports.internal.layout;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.imports.PricedLines;
import dev.forecheck.platform.imports.internal.options.ImportColumns;
import dev.forecheck.platform.imports.internal.options.ImportRequest;
import dev.forecheck.platform.imports.internal.options.NameMatch;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Part;
import dev.forecheck.tabular.Recipe;
import io.quarkus.runtime.LaunchMode;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Proposes a field for each column of a file that is not mapped to one, by looking up its header among the synonyms in
 * the context's {@code headers/<context>.properties}.
 */
final class ColumnProposals {
    private static final Map<String, Properties> SYNONYMS_BY_CONTEXT = new ConcurrentHashMap<>();

    private ColumnProposals() {}

    /**
     * Returns the proposed field for each column position that has one. The field's name is followed by {@code :name}
     * or {@code :email} if the column also needs the {@code match} option. This method may block to read the synonyms.
     */
    static Map<Integer, String> propose(Part part, List<Column> columns, ImportRequest request) {
        String context = request.resource().context().name();
        // Dev mode reloads the synonyms on every import, so that an edit of the properties file takes effect at once.
        Properties synonyms = LaunchMode.current() == LaunchMode.DEVELOPMENT
                ? loadSynonyms(context)
                : SYNONYMS_BY_CONTEXT.computeIfAbsent(context, ColumnProposals::loadSynonyms);
        Map<String, Integer> unmappedColumns = new HashMap<>();
        Set<String> ignored = new HashSet<>(part.ignored());
        part.named().forEach(position -> {
            String header = part.headers().get(position);
            boolean onlyCompared = part.columnAt(position)
                    .filter(column -> request.valueOptions().recipe().compared().contains(column.name()))
                    .isPresent();
            if ((ignored.contains(header) || onlyCompared)
                    && request.mappedField(header).isEmpty()) {
                unmappedColumns.putIfAbsent(ImportColumns.simplified(header), position);
            }
        });
        Map<Integer, String> proposed = new HashMap<>();
        for (Column column : columns) {
            String field = column.name();
            if (needsColumn(part, field, proposed.values(), request)) {
                Stream.of(field, field + ":" + NameMatch.NAME, field + ":" + NameMatch.EMAIL)
                        .flatMap(target -> Stream.of(synonyms.getProperty(
                                                request.resource().name() + "." + target.replace(':', '.'), "")
                                        .split(","))
                                .map(ImportColumns::simplified)
                                .filter(synonym -> !synonym.isEmpty() && unmappedColumns.containsKey(synonym))
                                .map(synonym -> Map.entry(synonym, target)))
                        .findFirst()
                        .ifPresent(found ->
                                proposed.put(requireNonNull(unmappedColumns.remove(found.getKey())), found.getValue()));
            }
        }
        return proposed;
    }

    /**
     * Returns whether a column should be proposed for this field, because at most a default provides it. An amount is
     * only proposed if the unit price is missing, and a full name only if both of its parts are missing.
     */
    private static boolean needsColumn(Part part, String field, Collection<String> proposed, ImportRequest request) {
        List<String> providedBy = switch (field) {
            case PricedLines.AMOUNT -> List.of(PricedLines.PRICE);
            case Recipe.FULL_NAME -> Recipe.NAME_PARTS;
            default -> List.of(field);
        };
        Recipe recipe = request.valueOptions().recipe();
        boolean hasOnlyADefault = recipe.defaults().containsKey(field)
                && !recipe.templates().containsKey(field)
                && !request.readOptions().map().containsValue(field)
                && part.positions(field).isEmpty();
        return hasOnlyADefault
                || (!request.valueOptions().explicitFields().contains(field)
                        && providedBy.stream().noneMatch(name -> part.feeds(name) || proposed.contains(name)));
    }

    private static Properties loadSynonyms(String context) {
        Properties synonyms = new Properties();
        try (InputStream in = Thread.currentThread()
                .getContextClassLoader()
                .getResourceAsStream("headers/" + context + ".properties")) {
            if (in != null) {
                synonyms.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return synonyms;
    }
}
