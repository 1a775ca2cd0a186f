package dev.forecheck.validation.internal.messages;

import dev.forecheck.validation.Messages;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Loads and merges the {@code forecheck/messages*.properties} files behind {@link Messages}. */
public final class MessageBundles {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private static volatile MessageBundles current = new MessageBundles();

    private final Map<String, Properties> bundles = new ConcurrentHashMap<>();
    private final ClassLoader loader = Thread.currentThread().getContextClassLoader();

    private MessageBundles() {}

    /**
     * Discards the loaded messages. This is needed at each start, because this class survives a restart in dev mode
     * while the application's files may have changed.
     */
    public static void reload() {
        current = new MessageBundles();
    }

    public static boolean hasLanguage(String language) {
        return !bundle(language).isEmpty();
    }

    public static boolean has(String key) {
        return bundle("en").containsKey(key);
    }

    public static String format(String key, Map<String, ?> params, Locale locale) {
        String template =
                bundle(locale.getLanguage()).getProperty(key, bundle("en").getProperty(key, key));
        return PLACEHOLDER.matcher(template).replaceAll(match -> {
            Object value = params.get(match.group(1));
            return Matcher.quoteReplacement(value == null ? match.group() : formatValue(value));
        });
    }

    public static String formatValue(Object value) {
        if (value instanceof Collection<?> values) {
            return values.stream().map(MessageBundles::formatValue).collect(Collectors.joining(", "));
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    private static Properties bundle(String language) {
        MessageBundles texts = current;
        return texts.bundles.computeIfAbsent(language, texts::read);
    }

    private Properties read(String language) {
        String name = "forecheck/messages" + (language.equals("en") ? "" : "_" + language) + ".properties";
        Properties merged = new Properties();
        try {
            for (java.net.URL url : Collections.list(loader.getResources(name))) {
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
