package dev.forecheck.tabular;

import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.values.CellParser;
import dev.forecheck.tabular.internal.values.Conventions;
import dev.forecheck.tabular.internal.values.Numbers;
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
record Feed(
        Column column,
        List<Integer> positions,
        @Nullable Function<IntFunction<Cell>, Cell> source,
        @Nullable Cell fallback,
        Map<String, Cell> replacements,
        boolean percent) {

    static String fold(String text) {
        return Normalizer.normalize(Cell.trim(text), Normalizer.Form.NFC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    boolean feeds() {
        return source != null || fallback != null;
    }

    /** Before a default or a replacement. */
    Cell given(IntFunction<Cell> row) {
        return source == null ? Cell.ABSENT : source.apply(row);
    }

    Cell shaped(Cell given) {
        Cell cell = fallback != null && given.meansNothing() ? fallback : given;
        return replacements.isEmpty()
                ? cell
                : replacements.getOrDefault(cell.meansNothing() ? "" : fold(cell.shown()), cell);
    }

    Value read(Cell given, Conventions conventions) {
        Cell cell = shaped(given);
        Value value = CellParser.read(cell, column.type(), conventions);
        if (fallback != null && !value.given() && !cell.meansNothing()) {
            // The cell was a placeholder, such as 0000-00-00.
            return Values.withNote(read(Cell.EMPTY, conventions), value.note());
        }
        return percent && value.json().isNumber() && !cell.hasPercentSign()
                ? Numbers.toValue(value.json().decimalValue().scaleByPowerOfTen(-2))
                : value;
    }
}
