package dev.forecheck.tabular;

import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.RawRow;
import dev.forecheck.tabular.internal.values.NumberText;
import java.util.List;
import java.util.regex.Pattern;

/** Recognizes the row of totals at the end of a report, so that it is not imported as a record. */
final class TotalRowDetector {
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(?:(?:grand |sub-?)?totals?(?: général| general| result)?|totaal|totale|sum|(?:gesamt|end)?summe|gesamt(?:ergebnis)?|ergebnis|合计|总计|合計|總計|итого) ?(?:\\(.*\\))? ?[:：]?");
    private static final Pattern COUNT = Pattern.compile(
            "(?iu)(?:(?:count|anzahl|sum|summe):? ?|共 ?)[0-9.,]+ ?\\p{IsHan}{0,3}|[0-9.,]+ ?(?:items?|rows?|records?|lines?|entries|products?|customers?|orders?|employees?|artikel|zeilen|positionen|einträge|kunden|\\p{IsHan}{1,3})");

    private TotalRowDetector() {}

    /**
     * Returns whether a row consists of a label such as "Total" followed only by numbers and counts such as "2 items".
     * Unless a total is likely anyway, the row must have at least one such count.
     *
     * @param totalIsLikely whether the row could not be a record anyway, or follows enough rows to add up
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
