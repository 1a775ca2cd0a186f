package dev.forecheck.tabular.internal.report;

import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.DiskStringList;
import dev.forecheck.tabular.internal.table.RawRow;
import dev.forecheck.tabular.internal.values.CellParser;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Checks whether the numbers of a row are the sums of the records above it. Records are read back and added up only
 * when a row is checked, so a file without totals costs nothing. The decimal separator is not known yet, so every
 * column has one sum for a point and one for a comma.
 */
final class ColumnSums {
    private static final int MAX_COLUMNS = 100;
    private static final int MAX_GROUPS = 100;
    private static final double TOLERANCE = 0.0101;
    private static final Mark START = new Mark(0, new double[2 * MAX_COLUMNS]);

    private final DiskStringList records;
    private final double[] sums = new double[2 * MAX_COLUMNS];
    private final Deque<Mark> groupStarts = new ArrayDeque<>(List.of(START));
    private int added;

    /**
     * Holds the number of records and their column sums at the place where a group of records begins, so that the
     * group's subtotal can be checked later.
     */
    private static final class Mark {
        final int records;
        final double[] sums;

        Mark(int records, double[] sums) {
            this.records = records;
            this.sums = sums;
        }
    }

    /**
     * Says how well the numbers of a possible row of totals match the sums of the records above it.
     *
     * @param records the number of records that at least one of the row's numbers is the sum of, or 0
     * @param everyNumber whether all numbers of the row are such sums
     */
    record Match(int records, boolean everyNumber) {}

    ColumnSums(DiskStringList records) {
        this.records = records;
    }

    /**
     * Compares the numbers of a possible row of totals with the sums of the records since the previous total, and then
     * with the sums of all records. A total directly below another total may cover several groups of records, so the
     * earlier groups are then tried too.
     */
    Match match(RawRow row) {
        catchUp();
        Mark group = groupStarts.getFirst();
        for (Mark start : group.records == added ? groupStarts : List.of(group)) {
            Match match = match(row, start);
            if (match.records() > 0) {
                return match;
            }
        }
        return match(row, START);
    }

    void startGroup() {
        catchUp();
        groupStarts.addFirst(new Mark(added, sums.clone()));
        if (groupStarts.size() > MAX_GROUPS) {
            groupStarts.removeLast();
        }
    }

    /**
     * Returns the index of the first record after the latest row of totals, which is where the current group of records
     * begins.
     */
    int groupStart() {
        return groupStarts.getFirst().records;
    }

    private Match match(RawRow row, Mark start) {
        boolean any = false;
        boolean every = true;
        for (int position = 0; position < Math.min(MAX_COLUMNS, row.cells().size()); position++) {
            double[] readings = readings(row.cell(position));
            boolean equal = readings.length == 0;
            for (int i = 0; i < readings.length; i++) {
                int at = 2 * position + i;
                equal |= Math.abs(sums[at] - start.sums[at] - readings[i]) < TOLERANCE;
            }
            any |= equal && readings.length > 0 && readings[0] != 0;
            every &= equal;
        }
        return new Match(any ? added - start.records : 0, any && every);
    }

    private void catchUp() {
        for (; added < records.size(); added++) {
            RawRow row = RawRow.unpack(records.get(added));
            for (int position = 0; position < Math.min(MAX_COLUMNS, row.cells().size()); position++) {
                double[] readings = readings(row.cell(position));
                for (int i = 0; i < readings.length; i++) {
                    sums[2 * position + i] += readings[i];
                }
            }
        }
    }

    /** Returns a cell's number with a decimal point and with a decimal comma, or nothing if it is not a number. */
    private static double[] readings(Cell cell) {
        List<BigDecimal> numbers = cell.isEmpty() ? List.of() : CellParser.possibleNumbers(cell);
        return numbers.isEmpty()
                ? new double[0]
                : new double[] {
                    numbers.get(0).doubleValue(),
                    numbers.get(numbers.size() - 1).doubleValue()
                };
    }
}
