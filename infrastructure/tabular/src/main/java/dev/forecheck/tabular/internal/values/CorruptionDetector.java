package dev.forecheck.tabular.internal.values;

import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Cell;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes values that a spreadsheet or a wrong encoding has corrupted, such as a phone number turned into
 * 4.9151E+12. The original cannot be restored, so the user is only warned.
 */
final class CorruptionDetector {
    private static final Pattern SCIENTIFIC = Pattern.compile("[0-9](?:[.,][0-9]+)?E\\+[0-9]{2,3}");
    private static final Pattern ROUNDED_SCIENTIFIC = Pattern.compile("[0-9][.,][0-9]{3,}E\\+[1-9][0-9]");
    private static final Pattern TRUNCATED_DIGITS = Pattern.compile("[0-9]{15}0+");
    private static final Pattern MOJIBAKE = Pattern.compile("\uFFFD|Ã[\u00a1-\u00bfŸ„–œ‰]|â€[™œ“”ž]");

    private CorruptionDetector() {}

    /**
     * Returns a warning if a cell looks damaged by a spreadsheet program, or if the reader has corrected a date whose
     * day and month such a program had swapped. It returns null for any other cell.
     */
    static @Nullable Fault detect(Cell cell, Column.Type type) {
        String text = cell.text();
        boolean isText = type == Column.Type.TEXT;
        String kind = switch (cell.kind()) {
            case SWAPPED_BACK -> "swapped";
            case DATE -> isText ? "date" : null;
            case NUMBER -> isText && TRUNCATED_DIGITS.matcher(text).matches() ? "digits" : null;
            case USER_INPUT, LITERAL -> detectInText(text, isText);
            default -> null;
        };
        return kind == null
                ? null
                : FaultBuilder.of("damaged." + kind).with("value", text).build();
    }

    private static @Nullable String detectInText(String text, boolean isText) {
        if (text.contains("E+")
                && (isText ? SCIENTIFIC : ROUNDED_SCIENTIFIC).matcher(text).matches()) {
            return "digits";
        }
        if (text.startsWith("#####") && text.chars().allMatch(c -> c == '#')) {
            return "hashes";
        }
        boolean suspect = text.indexOf('\uFFFD') >= 0 || text.indexOf('Ã') >= 0 || text.indexOf('â') >= 0;
        return suspect && MOJIBAKE.matcher(text).find() ? "encoding" : null;
    }
}
