package dev.forecheck.validation;

import dev.forecheck.validation.internal.messages.MessageBundles;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Texts by language. Every {@code forecheck/messages.properties} on the class path is merged, and likewise
 * {@code messages_de.properties} and so on. A {@code {name}} is replaced once by that param: there is no expression
 * language, so what a user typed is never evaluated.
 */
public final class Messages {
    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());
    private static final int MAX_HEADER_LENGTH = 200;

    private Messages() {}

    /** The caller's most wanted language that has messages, or English. */
    public static Locale negotiate(@Nullable String acceptLanguage) {
        if (acceptLanguage == null || acceptLanguage.length() > MAX_HEADER_LENGTH) {
            return Locale.ENGLISH;
        }
        try {
            return Locale.LanguageRange.parse(acceptLanguage.replace('_', '-')).stream()
                    .filter(range -> range.getWeight() > 0)
                    .map(range -> Locale.forLanguageTag(range.getRange()).getLanguage())
                    .filter(language -> LANGUAGES.contains(language) && MessageBundles.hasLanguage(language))
                    .findFirst()
                    .map(Locale::forLanguageTag)
                    .orElse(Locale.ENGLISH);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Locale.ENGLISH;
        }
    }

    /** Falls back to English, then to the key itself. */
    public static String format(String key, Map<String, ?> params, Locale locale) {
        return MessageBundles.format(key, params, locale);
    }
}
