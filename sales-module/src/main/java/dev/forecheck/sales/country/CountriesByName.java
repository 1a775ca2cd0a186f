package dev.forecheck.sales.country;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.storage.SearchText;
import dev.forecheck.platform.storage.SqlLookup;
import dev.forecheck.sales.Sales;
import dev.forecheck.validation.Facts;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.SuggestingLookup;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds a country by its alpha-2 code, its alpha-3 code, its name in one of many languages, or a code together with a
 * name. The results are cached, since only migrations change the countries.
 */
@Singleton
public class CountriesByName extends SqlLookup<String, Country> implements SuggestingLookup<String, Country> {
    private static final Pattern PART_SEPARATOR = Pattern.compile("[\\[\\]():/|–—]| - ");
    private static final Pattern LEADING_CODE = Pattern.compile("[a-z]{2,3}[ -]");

    /** Almost any text this short is within one typo of some code or name, so it neither gets nor is a suggestion. */
    private static final Pattern TOO_SHORT_TO_COMPARE = Pattern.compile("\\p{ASCII}{0,3}|.{0,2}");

    CountriesByName(Sales sales) {
        super(sales);
    }

    /** Ignores accents and full stops in a country's name, so that "Cote d'Ivoire" and "U.S.A." are found. */
    @Override
    public String normalize(String name) {
        return normalizeName(name);
    }

    static String normalizeName(String name) {
        return SearchText.of(name).replace(".", "").replace('’', '\'');
    }

    @Override
    public Uni<Map<String, Country>> load(Set<String> names) {
        return findSingle(names).chain(found -> {
            Map<String, List<String>> pairs = names.stream()
                    .filter(name -> !found.containsKey(name) && split(name).size() == 2)
                    .collect(Collectors.toMap(name -> name, CountriesByName::split));
            return pairs.isEmpty() ? Uni.createFrom().item(found) : addByPair(pairs, found);
        });
    }

    /** Splits a text such as "[DE] Germany", "DE - Germany" or "Germany (DE)" into its parts. */
    private static List<String> split(String text) {
        List<String> parts = PART_SEPARATOR
                .splitAsStream(text)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
        return parts.size() == 1 && LEADING_CODE.matcher(text).lookingAt() ? List.of(text.split("[ -]+", 2)) : parts;
    }

    /** Finds the country of each text that has two parts, if both parts name that same country. */
    private Uni<Map<String, Country>> addByPair(Map<String, List<String>> pairs, Map<String, Country> found) {
        return findSingle(pairs.values().stream().flatMap(List::stream).collect(Collectors.toSet()))
                .invoke(byPart -> pairs.forEach((name, parts) -> {
                    Country one = byPart.get(parts.get(0));
                    Country other = byPart.get(parts.get(1));
                    if (one != null && other != null && one.code.equals(other.code)) {
                        found.put(name, one);
                    }
                }))
                .replaceWith(found);
    }

    /** Finds the countries of texts that are just one code or one name. */
    private Uni<Map<String, Country>> findSingle(Set<String> names) {
        return selectByName(names)
                .chain(found -> found.size() == names.size()
                        ? Uni.createFrom().item(found)
                        : Workers.call(() -> ForeignNames.CODES).chain(codes -> addByForeignName(names, codes, found)));
    }

    private Uni<Map<String, Country>> addByForeignName(
            Set<String> names, Map<String, String> codes, Map<String, Country> found) {
        Map<String, String> foreign = names.stream()
                .filter(name -> !found.containsKey(name) && codes.containsKey(name))
                .collect(Collectors.toMap(name -> name, name -> normalizeName(requireNonNull(codes.get(name)))));
        return foreign.isEmpty()
                ? Uni.createFrom().item(found)
                : selectByName(Set.copyOf(foreign.values()))
                        .invoke(byCode ->
                                foreign.forEach((name, code) -> found.computeIfAbsent(name, any -> byCode.get(code))))
                        .replaceWith(found);
    }

    private Uni<Map<String, Country>> selectByName(Set<String> names) {
        String sql =
                "select n.name, c.code, c.name from sales.country_names n join sales.countries c using (code) where n.name = any($1)";
        return work().query(sql, (Object) names.toArray(new String[0])).map(rows -> {
            Map<String, Country> found = new HashMap<>();
            for (Row row : rows) {
                Country country = new Country();
                country.code = row.getString(1);
                country.name = row.getString(2);
                found.put(row.getString(0), country);
            }
            return found;
        });
    }

    /**
     * Suggests the codes of countries whose stored, German or Chinese name is close to a mistyped one. All names are
     * compared in memory, since there are only a few hundred.
     */
    @Override
    public Uni<Map<String, List<String>>> suggest(Set<String> typed, Facts facts) {
        return work().query("select name, code from sales.country_names").map(rows -> {
            Map<String, String> codes = new HashMap<>();
            for (Row row : rows) {
                String code = row.getString(1);
                codes.put(row.getString(0), code);
                for (Locale language : List.of(Locale.GERMAN, Locale.CHINESE)) {
                    codes.putIfAbsent(normalize(new Locale("", code).getDisplayCountry(language)), code);
                }
            }
            codes.keySet().removeIf(TOO_SHORT_TO_COMPARE.asMatchPredicate());
            return typed.stream()
                    .filter(TOO_SHORT_TO_COMPARE.asMatchPredicate().negate())
                    .collect(Collectors.toMap(
                            name -> name,
                            name -> Keys.nearest(name, codes.keySet()).stream()
                                    .map(codes::get)
                                    .distinct()
                                    .toList()));
        });
    }

    @Override
    public Optional<Caching> caching() {
        return Optional.of(new Caching(2000, Duration.ofHours(1)));
    }
}
