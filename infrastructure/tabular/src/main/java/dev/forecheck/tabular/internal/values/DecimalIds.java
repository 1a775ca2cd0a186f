package dev.forecheck.tabular.internal.values;

import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.RawRow;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes ids that a program took for decimal numbers, and so wrote as 17850.0. A short text such as "2.0" can be a
 * real name, so it counts only in a column that has several such values and no others.
 */
public final class DecimalIds {
    private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("[0-9]+[.,]00?");
    private static final Pattern LONG_ID = Pattern.compile("[1-9][0-9]{2,}[.,]0");

    private final BitSet withOne = new BitSet();
    private final BitSet withSeveral = new BitSet();
    private final BitSet withOtherValues = new BitSet();

    public void observe(RawRow row) {
        int width = row.cells().size();
        for (int at = withOtherValues.nextClearBit(0); at < width; at = withOtherValues.nextClearBit(at + 1)) {
            Cell cell = row.cell(at);
            if (isWholeWithDecimals(cell.text())) {
                (withOne.get(at) ? withSeveral : withOne).set(at);
            } else if (!cell.hasNoValue()) {
                withOtherValues.set(at);
            }
        }
    }

    /**
     * Returns a warning if one of the cells at these positions holds an id that was written as a decimal number, such
     * as 17850.0, and the column's final value contains that text.
     */
    public @Nullable Fault note(RawRow row, List<Integer> positions, String value) {
        for (int i = 0; i < positions.size(); i++) {
            int position = positions.get(i);
            Cell cell = row.cell(position);
            if (isWholeWithDecimals(cell.text())
                    && value.contains(cell.text())
                    && (cell.kind() == Cell.Kind.NUMBER
                            || LONG_ID.matcher(cell.text()).matches()
                            || (withSeveral.get(position) && !withOtherValues.get(position)))) {
                return FaultBuilder.of("damaged.decimal")
                        .with("value", cell.text())
                        .build();
            }
        }
        return null;
    }

    private static boolean isWholeWithDecimals(String text) {
        int length = text.length();
        // The comma and the point sort before the digits, so two character comparisons rule out most cells without
        // running the regular expression.
        return length > 2
                && text.charAt(length - 1) == '0'
                && (text.charAt(length - 2) < '0' || text.charAt(length - 3) < '0')
                && WHOLE_WITH_DECIMALS.matcher(text).matches();
    }
}
