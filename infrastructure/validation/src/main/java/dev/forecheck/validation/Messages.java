package dev.forecheck.validation;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Texts by language. Every {@code forecheck/messages.properties} on the class path is merged, and likewise
 * {@code messages_de.properties} and so on. A {@code {name}} is replaced once by that param: there is no expression
 * language, so what a user typed is never evaluated.
 */
public final class Messages {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());
    private static final int LONGEST_HEADER = 200;
    private static final Map<String, Properties> BUNDLES = new ConcurrentHashMap<>();
    private static final ClassLoader LOADER = Thread.currentThread().getContextClassLoader();

    private Messages() {}

    /** The caller's most wanted language that has messages, or English. */
    public static Locale negotiate(@Nullable String acceptLanguage) {
        if (acceptLanguage == null || acceptLanguage.length() > LONGEST_HEADER) {
            return Locale.ENGLISH;
        }
        try {
            return Locale.LanguageRange.parse(acceptLanguage.replace('_', '-')).stream()
                    .filter(range -> range.getWeight() > 0)
                    .map(range -> Locale.forLanguageTag(range.getRange()).getLanguage())
                    .filter(language ->
                            LANGUAGES.contains(language) && !bundle(language).isEmpty())
                    .findFirst()
                    .map(Locale::forLanguageTag)
                    .orElse(Locale.ENGLISH);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Locale.ENGLISH;
        }
    }

    /** Falls back to English, then to the key itself. */
    public static String format(String key, Map<String, ?> params, Locale locale) {
        return fill(bundle(locale.getLanguage()).getProperty(key, bundle("en").getProperty(key, key)), params);
    }

    static boolean has(String key) {
        return bundle("en").containsKey(key);
    }

    static String fill(String template, Map<String, ?> params) {
        return PLACEHOLDER.matcher(template).replaceAll(match -> {
            Object value = params.get(match.group(1));
            return Matcher.quoteReplacement(value == null ? match.group() : text(value));
        });
    }

    private static String text(Object value) {
        if (value instanceof Collection<?> values) {
            return values.stream().map(Messages::text).collect(Collectors.joining(", "));
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    private static Properties bundle(String language) {
        return BUNDLES.computeIfAbsent(language, Messages::read);
    }

    private static Properties read(String language) {
        String name = "forecheck/messages" + (language.equals("en") ? "" : "_" + language) + ".properties";
        Properties merged = new Properties();
        try {
            for (URL url : Collections.list(LOADER.getResources(name))) {
                Properties one = new Properties();
                try (Reader reader = new InputStreamReader(url.openStream(), StandardCharsets.UTF_8)) {
                    one.load(reader);
                }
                one.forEach(merged::putIfAbsent);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return merged;
    }
}
