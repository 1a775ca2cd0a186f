package dev.forecheck.tabular.internal.values;

import dev.forecheck.tabular.DateOrder;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Cell;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Detects and corrects date cells whose day and month Excel has swapped. Excel turns the texts that are valid dates in
 * its own order of day and month into date cells, and leaves the rest as text. If a column has date cells with days up
 * to 12 among texts with days above 12, Excel therefore read it in the wrong order.
 */
public final class SwappedDates {
    /**
     * One in this many date cells may have a day above 12 without clearing its column of suspicion, because someone may
     * have typed that date in later.
     */
    private static final int CELLS_PER_OUTLIER = 20;

    private final Map<String, ColumnStats> columns = new LinkedHashMap<>();
    private final Set<String> swappedColumns = new HashSet<>();

    /** Collects what the date cells and the date texts of one column reveal about a swap. */
    private static final class ColumnStats {
        final Set<DateOrder> textOrders = EnumSet.noneOf(DateOrder.class);
        int dateCells;
        int daysAbove12;
        int exampleRow;
        String exampleCell = "";
        String exampleText = "";

        boolean couldBeSwapped() {
            return exampleRow > 0 && daysAbove12 <= dateCells / CELLS_PER_OUTLIER;
        }
    }

    public void observeCell(String column, Cell cell, int row) {
        ColumnStats stats = columns.computeIfAbsent(column, any -> new ColumnStats());
        LocalDate date = LocalDate.parse(cell.text());
        stats.dateCells++;
        if (date.getDayOfMonth() > 12) {
            stats.daysAbove12++;
        } else if (stats.exampleRow == 0 && date.getDayOfMonth() != date.getMonthValue()) {
            stats.exampleRow = row;
            stats.exampleCell = cell.text();
        }
    }

    public void observeText(String column, String text, Set<DateOrder> orders) {
        ColumnStats stats = columns.computeIfAbsent(column, any -> new ColumnStats());
        for (DateOrder order : orders) {
            if (order != DateOrder.YMD && stats.textOrders.add(order)) {
                stats.exampleText = text;
            }
        }
    }

    /**
     * Decides which columns have swapped date cells. They are marked for correction if the user has set the date order
     * that the texts have. If the user has set no order, the result is a fault that asks for one.
     */
    public Optional<Fault> resolve(@Nullable DateOrder given) {
        ColumnStats evidence = columns.values().stream()
                .filter(stats -> stats.couldBeSwapped() && stats.textOrders.size() == 1)
                .findFirst()
                .orElse(null);
        if (evidence != null && given == null) {
            return Optional.of(FaultBuilder.of("ambiguous.swapped")
                    .with("value", evidence.exampleCell)
                    .with("other", evidence.exampleText)
                    .with("dateOrder", evidence.textOrders.iterator().next().toString())
                    .inRow(evidence.exampleRow)
                    .withOption("dateOrder", evidence.textOrders)
                    .build());
        }
        if (evidence != null && evidence.textOrders.contains(given)) {
            columns.forEach((name, stats) -> {
                if (stats.couldBeSwapped()) {
                    swappedColumns.add(name);
                }
            });
        }
        return Optional.empty();
    }

    /**
     * Returns a date cell with day and month exchanged if its column was found to be swapped, and any other cell
     * unchanged.
     */
    public Cell swapBack(String column, Cell cell) {
        if (cell.kind() != Cell.Kind.DATE || !swappedColumns.contains(column)) {
            return cell;
        }
        LocalDate date = LocalDate.parse(cell.text());
        return date.getDayOfMonth() > 12 || date.getDayOfMonth() == date.getMonthValue()
                ? cell
                : new Cell(
                        Cell.Kind.SWAPPED_BACK,
                        LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue())
                                .toString());
    }
}
