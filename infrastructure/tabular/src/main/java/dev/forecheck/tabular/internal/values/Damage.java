package dev.forecheck.tabular.internal.values;

import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Cell;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Marks that a spreadsheet or a wrong encoding leaves on a value, which nobody can undo. */
final class Damage {
    private static final Pattern SCIENTIFIC = Pattern.compile("[0-9](?:[.,][0-9]+)?E\\+[0-9]{2,3}");
    private static final Pattern SHORTENED_NUMBER = Pattern.compile("[0-9][.,][0-9]{3,}E\\+[1-9][0-9]");
    private static final Pattern CUT_DIGITS = Pattern.compile("[0-9]{15}0+");
    private static final Pattern GARBLED = Pattern.compile("\uFFFD|Ã[\u00a1-\u00bfŸ„–œ‰]|â€[™œ“”ž]");

    private Damage() {}

    static @Nullable Fault of(Cell cell, Column.Type type) {
        String text = cell.text();
        boolean isText = type == Column.Type.TEXT;
        String kind = switch (cell.kind()) {
            case SWAPPED_BACK -> "swapped";
            case DATE -> isText ? "date" : null;
            case NUMBER -> isText && CUT_DIGITS.matcher(text).matches() ? "digits" : null;
            case TYPED, LITERAL -> ofText(text, isText);
            default -> null;
        };
        return kind == null
                ? null
                : FaultBuilder.of("damaged." + kind).with("value", text).build();
    }

    private static @Nullable String ofText(String text, boolean isText) {
        if (text.contains("E+")
                && (isText ? SCIENTIFIC : SHORTENED_NUMBER).matcher(text).matches()) {
            return "digits";
        }
        if (text.startsWith("#####") && text.chars().allMatch(c -> c == '#')) {
            return "hashes";
        }
        boolean suspect = text.indexOf('\uFFFD') >= 0 || text.indexOf('Ã') >= 0 || text.indexOf('â') >= 0;
        return suspect && GARBLED.matcher(text).find() ? "encoding" : null;
    }
}
