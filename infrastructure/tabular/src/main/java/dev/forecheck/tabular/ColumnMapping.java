package dev.forecheck.tabular;

import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.values.CellParser;
import dev.forecheck.tabular.internal.values.Numbers;
import dev.forecheck.tabular.internal.values.ValueFormats;
import dev.forecheck.tabular.internal.values.Values;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Describes where one expected column takes its cell from in a file's row, and how the user's transformation rules (the
 * {@code Recipe}) change that cell.
 *
 * @param positions the positions of the file's columns that are read
 * @param source the function that takes or builds the cell from a row, or null if neither a header nor a template
 *     provides one
 * @param defaultCell the cell to use where the row has no value, or null
 * @param replacements the replacement cells, by the case-folded text that they replace
 * @param percent whether a number without a percent sign is a percentage
 */
record ColumnMapping(
        Column column,
        List<Integer> positions,
        @Nullable Function<IntFunction<Cell>, Cell> source,
        @Nullable Cell defaultCell,
        Map<String, Cell> replacements,
        boolean percent) {

    static String foldCase(String text) {
        return Normalizer.normalize(Cell.trim(text), Normalizer.Form.NFC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** Returns whether the column gets values at all, whether from the file, a template or a default. */
    boolean isProvided() {
        return source != null || defaultCell != null;
    }

    /** Returns the column's cell in a row, before any default or replacement is applied. */
    Cell sourceCell(IntFunction<Cell> row) {
        return source == null ? Cell.ABSENT : source.apply(row);
    }

    Cell withDefaultAndReplacement(Cell sourceCell) {
        Cell cell = defaultCell != null && sourceCell.hasNoValue() ? defaultCell : sourceCell;
        if (replacements.isEmpty()) {
            return cell;
        }
        String text = cell.kind() == Cell.Kind.MONEY ? cell.amount() : cell.unescapedText();
        return replacements.getOrDefault(cell.hasNoValue() ? "" : foldCase(text), cell);
    }

    /** Applies the default and the replacements to a cell, parses it, and turns a percentage into a fraction. */
    Value read(Cell sourceCell, ValueFormats valueFormats) {
        Cell cell = withDefaultAndReplacement(sourceCell);
        Value value = CellParser.parse(cell, column.type(), valueFormats);
        if (defaultCell != null && !value.given() && !cell.hasNoValue()) {
            // The cell held a placeholder for no value, such as 0000-00-00, so the default applies after all.
            return Values.withNote(read(Cell.EMPTY, valueFormats), value.note());
        }
        return percent && value.json().isNumber() && !cell.hasPercentSign()
                ? Numbers.toValue(value.json().decimalValue().scaleByPowerOfTen(-2))
                : value;
    }
}
