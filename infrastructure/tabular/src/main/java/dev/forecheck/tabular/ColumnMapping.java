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
 * Where one known column gets its cell from, and what the recipe makes of it.
 *
 * @param positions the file's columns that it reads
 * @param source null if the file has nothing for it
 * @param replacements by folded text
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

    boolean isProvided() {
        return source != null || defaultCell != null;
    }

    /** Before a default or a replacement. */
    Cell sourceCell(IntFunction<Cell> row) {
        return source == null ? Cell.ABSENT : source.apply(row);
    }

    Cell withDefaultAndReplacement(Cell sourceCell) {
        Cell cell = defaultCell != null && sourceCell.hasNoValue() ? defaultCell : sourceCell;
        return replacements.isEmpty()
                ? cell
                : replacements.getOrDefault(cell.hasNoValue() ? "" : foldCase(cell.unescapedText()), cell);
    }

    Value read(Cell sourceCell, ValueFormats valueFormats) {
        Cell cell = withDefaultAndReplacement(sourceCell);
        Value value = CellParser.parse(cell, column.type(), valueFormats);
        if (defaultCell != null && !value.given() && !cell.hasNoValue()) {
            // The cell was a placeholder, such as 0000-00-00.
            return Values.withNote(read(Cell.EMPTY, valueFormats), value.note());
        }
        return percent && value.json().isNumber() && !cell.hasPercentSign()
                ? Numbers.toValue(value.json().decimalValue().scaleByPowerOfTen(-2))
                : value;
    }
}
