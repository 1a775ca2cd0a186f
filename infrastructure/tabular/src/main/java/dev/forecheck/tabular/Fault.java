package dev.forecheck.tabular;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a file, a row or a cell. Its wording is the entry {@code key} of this module's {@code forecheck/messages.properties}.
 *
 * @param key a code, a dot and a variant, such as {@code ambiguous.dateOrder}
 * @param row 0 if it concerns no row
 * @param option the member of {@link ReadOptions} that settles it
 */
public record Fault(
        String key,
        Map<String, Object> params,
        int row,
        @Nullable String option,
        List<String> suggestions) {
    public String code() {
        return key.substring(0, key.indexOf('.'));
    }

    /** Ends with an ellipsis if it was longer, and never inside a character. */
    public static String shortened(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length) + "…";
    }
}
