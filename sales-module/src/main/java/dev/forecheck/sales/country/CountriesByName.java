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
import java.util.stream.Collectors;

/**
 * Finds a country by its alpha-2 code, its alpha-3 code or its name in one of many languages. The results are cached,
 * since only migrations change the countries.
 */
@Singleton
public class CountriesByName extends SqlLookup<String, Country> implements SuggestingLookup<String, Country> {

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
            return typed.stream()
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
