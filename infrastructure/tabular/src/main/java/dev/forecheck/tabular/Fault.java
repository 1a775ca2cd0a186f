package dev.forecheck.tabular;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Describes a problem with a file, a row or a cell. Its message is the entry {@code key} in this module's
 * {@code forecheck/messages.properties}.
 *
 * @param key the error code, a dot and a variant, such as {@code ambiguous.dateOrder}
 * @param params the values for the placeholders in the message
 * @param row the number of the affected row, or 0 if the fault concerns no row
 * @param option the name of the option that resolves the fault, such as a member of {@link ReadOptions}, or null
 * @param suggestions the values to propose for that option
 */
public record Fault(
        String key,
        Map<String, Object> params,
        int row,
        @Nullable String option,
        List<String> suggestions) {
    /** Returns the error code, which is the part of the message key before the dot. */
    public String code() {
        return key.substring(0, key.indexOf('.'));
    }

    /**
     * Truncates a text to the given length, and appends an ellipsis if anything was cut off. A surrogate pair is never
     * split.
     */
    public static String shortened(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length) + "…";
    }
}
