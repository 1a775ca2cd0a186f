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
 * Excel turns the texts that it can read as dates into date cells, in its own order of day and month, and leaves the rest.
 * A column of date cells with days up to 12, among texts with days beyond that, was therefore read the wrong way round.
 */
public final class SwappedDates {
    /** Among this many cells, one may have been typed in later. */
    private static final int CELLS_FOR_AN_EXCEPTION = 20;

    private final Map<String, Seen> columns = new LinkedHashMap<>();
    private final Set<String> swapped = new HashSet<>();

    private static final class Seen {
        final Set<DateOrder> textOrders = EnumSet.noneOf(DateOrder.class);
        int cells;
        int lateDays;
        int row;
        String cell = "";
        String text = "";

        boolean couldBeSwapped() {
            return row > 0 && lateDays <= cells / CELLS_FOR_AN_EXCEPTION;
        }
    }

    public void observeCell(String column, Cell cell, int row) {
        Seen seen = columns.computeIfAbsent(column, any -> new Seen());
        LocalDate date = LocalDate.parse(cell.text());
        seen.cells++;
        if (date.getDayOfMonth() > 12) {
            seen.lateDays++;
        } else if (seen.row == 0 && date.getDayOfMonth() != date.getMonthValue()) {
            seen.row = row;
            seen.cell = cell.text();
        }
    }

    public void observeText(String column, String text, Set<DateOrder> orders) {
        Seen seen = columns.computeIfAbsent(column, any -> new Seen());
        for (DateOrder order : orders) {
            if (order != DateOrder.YMD && seen.textOrders.add(order)) {
                seen.text = text;
            }
        }
    }

    /** Swaps the cells back if the user has named the order of the texts, and otherwise asks. */
    public Optional<Fault> settle(@Nullable DateOrder given) {
        Seen proof = columns.values().stream()
                .filter(seen -> seen.couldBeSwapped() && seen.textOrders.size() == 1)
                .findFirst()
                .orElse(null);
        if (proof != null && given == null) {
            return Optional.of(FaultBuilder.of("ambiguous.swapped")
                    .with("value", proof.cell)
                    .with("other", proof.text)
                    .with("dateOrder", proof.textOrders.iterator().next().toString())
                    .inRow(proof.row)
                    .withOption("dateOrder", proof.textOrders)
                    .build());
        }
        if (proof != null && proof.textOrders.contains(given)) {
            columns.forEach((name, seen) -> {
                if (seen.couldBeSwapped()) {
                    swapped.add(name);
                }
            });
        }
        return Optional.empty();
    }

    public Cell restored(String column, Cell cell) {
        if (cell.kind() != Cell.Kind.DATE || !swapped.contains(column)) {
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
