package dev.forecheck.tabular.internal.report;

import static java.util.Objects.requireNonNull;

import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.DiskStringList;
import dev.forecheck.tabular.internal.table.RawRow;
import dev.forecheck.tabular.internal.values.NumberText;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Recognizes the totals and subtotals of a report. Such a row has a label, and otherwise only numbers, counts and the
 * name of its group. The more a label resembles a real name, as "Total Gym" does, the more evidence is needed.
 */
final class TotalRowDetector {
    static final Pattern COUNT = Pattern.compile(
            "(?iu)(?:(?:count|anzahl|sum|summe):? ?|共 ?)[0-9.,]+ ?\\p{IsHan}{0,3}|[0-9.,]+ ?(?:items?|rows?|records?|lines?|entries|products?|customers?|orders?|employees?|artikel|zeilen|positionen|einträge|kunden|\\p{IsHan}{1,3})");

    /**
     * A label such as "Total" is looked for in this many of a row's first filled cells, since the name of the group
     * that is totaled may precede it.
     */
    private static final int LABEL_CELLS = 2;

    private final DiskStringList records;
    private final ColumnSums sums;
    private final Predicate<RawRow> lacksRequiredValue;

    /** Says whether a row with a label such as "Total" is taken for a record or for a row of totals. */
    enum Verdict {
        RECORD,
        /** The row has the label and the numbers of a total, but nothing else sets it apart from a record. */
        DOUBTFUL,
        /** The row is taken for a row of totals only if no record follows it in the report. */
        TOTAL_IF_LAST,
        TOTAL
    }

    TotalRowDetector(DiskStringList records, Predicate<RawRow> lacksRequiredValue) {
        this.records = records;
        this.sums = new ColumnSums(records);
        this.lacksRequiredValue = lacksRequiredValue;
    }

    /** Returns the position of the cell that may label the row as a total, or -1 if there is none. */
    static int labelPosition(RawRow row) {
        int filled = 0;
        for (int position = 0; position < row.cells().size() && filled < LABEL_CELLS; position++) {
            Cell cell = row.cell(position);
            if (TotalLabel.of(cell.text()) != null) {
                return position;
            }
            filled += cell.isEmpty() ? 0 : 1;
        }
        return -1;
    }

    /** Decides whether a row with a label such as "Total" is a record or a total of the records stored so far. */
    Verdict judge(RawRow row, int labelPosition) {
        TotalLabel label = requireNonNull(TotalLabel.of(row.cell(labelPosition).text()));
        Verdict verdict = records.size() == 0 ? Verdict.RECORD : judge(row, labelPosition, label);
        if (verdict == Verdict.TOTAL) {
            sums.startGroup();
        }
        return verdict;
    }

    private Verdict judge(RawRow row, int labelPosition, TotalLabel label) {
        RawRow above = RawRow.unpack(records.get(records.size() - 1));
        boolean hasCount = false;
        boolean repeatsGroup = false;
        for (int position = 0; position < row.cells().size(); position++) {
            Cell cell = row.cell(position);
            boolean mayBeAmount = position > labelPosition && NumberText.of(cell.amount()) != null;
            if (position == labelPosition
                    || cell.isEmpty()
                    || mayBeAmount
                    || cell.text().equals("-")) {
                continue;
            }
            if (position > labelPosition && COUNT.matcher(cell.text()).matches()) {
                hasCount = true;
            } else if (cell.equals(above.cell(position))) {
                repeatsGroup = true;
            } else {
                return Verdict.RECORD;
            }
        }
        boolean bare = label.subject().isEmpty();
        if (repeatsGroup) {
            boolean addsUp = label.certain()
                    ? sums.match(row).records() > 0
                    : bare
                            && row.filledCells() < above.filledCells()
                            && sums.match(row).records() > 1;
            return addsUp ? Verdict.TOTAL : Verdict.RECORD;
        }
        if (label.certain() || (bare && hasCount)) {
            return Verdict.TOTAL;
        }
        return row.filledCells() == 1 ? Verdict.RECORD : judgeByNumbers(row, label.subject(), above);
    }

    /**
     * Decides from its numbers whether a row is a total, when its label could also be the name of a record, as "Total
     * Gym" could.
     */
    private Verdict judgeByNumbers(RawRow row, String subject, RawRow above) {
        ColumnSums.Match match = sums.match(row);
        // A report names a group of records in a heading above it or in each of its rows, so the name in a label such
        // as "Total Ropes" is looked for in the group's first and last row.
        List<RawRow> group =
                List.of(RawRow.unpack(records.get(Math.min(sums.groupStart(), records.size() - 1))), above);
        boolean incomplete = lacksRequiredValue.test(row);
        if (subject.isEmpty() || mentions(group, subject::equalsIgnoreCase)) {
            if (match.records() > 0 || incomplete) {
                return Verdict.TOTAL;
            }
            return subject.isEmpty() && records.size() > 1 ? Verdict.TOTAL_IF_LAST : Verdict.RECORD;
        }
        if (match.records() > 1 && match.everyNumber() && incomplete) {
            return Verdict.TOTAL;
        }
        if (match.records() < 2 || !match.everyNumber()) {
            return Verdict.RECORD;
        }
        String singular = subject.toLowerCase(Locale.ROOT).replaceFirst("(?<=...)s$", "");
        return row.filledCells() < above.filledCells()
                        || mentions(group, text -> text.toLowerCase(Locale.ROOT).contains(singular))
                ? Verdict.TOTAL
                : Verdict.DOUBTFUL;
    }

    private static boolean mentions(List<RawRow> rows, Predicate<String> test) {
        return rows.stream().flatMap(row -> row.cells().stream()).anyMatch(cell -> test.test(cell.text()));
    }
}
