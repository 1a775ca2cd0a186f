package dev.forecheck.tabular;

import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.RawRow;
import dev.forecheck.tabular.internal.values.NumberText;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the row of sums at the end of a report from a record. */
final class TotalRowDetector {
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(?:(?:grand |sub-?)?totals?(?: général| general| result)?|totaal|totale|sum|(?:gesamt|end)?summe|gesamt(?:ergebnis)?|ergebnis|合计|总计|合計|總計|итого) ?(?:\\(.*\\))? ?[:：]?");
    private static final Pattern COUNT = Pattern.compile(
            "(?iu)(?:(?:count|anzahl|sum|summe):? ?|共 ?)[0-9.,]+ ?\\p{IsHan}{0,3}|[0-9.,]+ ?(?:items?|rows?|records?|lines?|entries|products?|customers?|orders?|employees?|artikel|zeilen|positionen|einträge|kunden|\\p{IsHan}{1,3})");

    private TotalRowDetector() {}

    /**
     * A label, then only sums and counts.
     *
     * @param totalIsLikely whether it could not be a record anyway, or follows enough rows to add up
     */
    static boolean isTotal(RawRow row, boolean totalIsLikely) {
        List<String> filled = row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .map(Cell::text)
                .toList();
        List<String> nonNumeric = filled.stream()
                .skip(1)
                .filter(text -> NumberText.of(text) == null)
                .toList();
        return filled.size() > 1
                && LABEL.matcher(filled.get(0)).matches()
                && nonNumeric.stream().allMatch(text -> COUNT.matcher(text).matches())
                && (totalIsLikely || !nonNumeric.isEmpty());
    }
}
