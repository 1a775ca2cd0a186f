package dev.forecheck.platform.storage;

import dev.forecheck.validation.Keys;
import java.text.Normalizer;

/** Normalizes text to the form that the {@code search} column holds: folded to one case, and without accents. */
public final class SearchText {
    private SearchText() {}

    /** Returns a LIKE pattern that matches any search text containing this text. Wildcards in the text are escaped. */
    public static String containing(String text) {
        return "%" + of(text).replaceAll("[\\\\%_]", "\\\\$0") + "%";
    }

    public static String of(String text) {
        String plain = Keys.fold(text);
        return plain.chars().allMatch(c -> c < 128)
                ? plain
                : Normalizer.normalize(
                        Normalizer.normalize(plain, Normalizer.Form.NFD).replaceAll("[\\u0300-\\u036f]", ""),
                        Normalizer.Form.NFC);
    }
}
