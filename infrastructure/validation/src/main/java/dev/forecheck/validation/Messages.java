package dev.forecheck.validation;

import dev.forecheck.validation.internal.messages.MessageBundles;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Provides localised messages. All {@code forecheck/messages.properties} files on the class path are merged, and
 * likewise {@code messages_de.properties} and so on. A placeholder such as {@code {name}} is replaced once by the param
 * of that name. There is no expression language, so what a user typed is never evaluated.
 */
public final class Messages {
    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());
    private static final int MAX_HEADER_LENGTH = 200;

    private Messages() {}

    /**
     * Returns the most preferred language of an {@code Accept-Language} header that has messages, or English if none
     * has.
     */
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

    /**
     * Returns the message of this key with its placeholders filled. A message that the locale lacks falls back to
     * English, and then to the key itself.
     */
    public static String format(String key, Map<String, ?> params, Locale locale) {
        return MessageBundles.format(key, params, locale);
    }
}
