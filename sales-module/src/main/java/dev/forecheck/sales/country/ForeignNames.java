package dev.forecheck.sales.country;

import com.ibm.icu.text.LocaleDisplayNames;
import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Holds the names of countries in other languages, taken from the ICU library. The first use reads them from ICU's jar,
 * which blocks, so it must happen on a worker thread.
 */
final class ForeignNames {
    private static final String LANGUAGES =
            "en de fr es pt it nl da sv nb fi is pl cs sk hu ro bg hr sl sr sq mk el tr ru uk et lt lv ar he fa hi th vi id ms ja ko zh zh-Hant";

    /**
     * Maps each normalised name to its country's alpha-2 code. A name that means different countries in different
     * languages is left out, because it is ambiguous.
     */
    static final Map<String, String> CODES = read();

    private ForeignNames() {}

    private static Map<String, String> read() {
        Map<String, String> codes = new HashMap<>();
        for (String language : LANGUAGES.split(" ", -1)) {
            LocaleDisplayNames names = LocaleDisplayNames.getInstance(ULocale.forLanguageTag(language));
            Stream.concat(Stream.of(Locale.getISOCountries()), Stream.of("XK"))
                    .forEach(code -> codes.merge(
                            CountriesByName.normalizeName(names.regionDisplayName(code)),
                            code,
                            (one, other) -> one.equals(other) ? one : ""));
        }
        codes.values().removeIf(String::isEmpty);
        return Map.copyOf(codes);
    }
}
