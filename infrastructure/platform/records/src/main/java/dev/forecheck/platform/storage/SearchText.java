package dev.forecheck.platform.storage;

import dev.forecheck.validation.Keys;
import java.text.Normalizer;

/** Text as the {@code search} column holds it: folded, and without accents. */
public final class SearchText {
    private SearchText() {}

    /** A LIKE pattern that finds this text as it is. */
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
