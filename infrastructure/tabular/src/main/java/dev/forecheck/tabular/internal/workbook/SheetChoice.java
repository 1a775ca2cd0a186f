package dev.forecheck.tabular.internal.workbook;

import static java.util.Objects.requireNonNull;

import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.HeaderSearch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Names the sheet of a workbook that is read.
 *
 * @param search the search for that sheet's header
 * @param notes the warning that other sheets fit too, if they do
 */
record SheetChoice(int index, HeaderSearch search, List<Fault> notes) {
    /**
     * Chooses the requested sheet, or else the visible sheet with the best header.
     *
     * @param searchHeader a function that searches the sheet at an index; it is called in the order of the sheets
     */
    static SheetChoice of(
            List<Workbook.Sheet> sheets,
            @Nullable String requested,
            Header header,
            IntFunction<HeaderSearch> searchHeader) {
        List<String> names = sheets.stream().map(Workbook.Sheet::name).toList();
        if (requested != null) {
            int index = find(names, requested);
            return new SheetChoice(index, searchHeader.apply(index), List.of());
        }
        Map<Integer, HeaderSearch> visible = new LinkedHashMap<>();
        for (int index = 0; index < sheets.size(); index++) {
            if (!sheets.get(index).hidden()) {
                visible.put(index, searchHeader.apply(index));
            }
        }
        int chosen = best(visible, names);
        HeaderSearch search = requireNonNull(visible.remove(chosen));
        visible.values().removeIf(other -> !alsoFits(other, search, header));
        List<String> others = visible.keySet().stream().map(names::get).toList();
        return new SheetChoice(
                chosen,
                search,
                others.isEmpty()
                        ? List.of()
                        : List.of(FaultBuilder.of("ambiguous.otherSheet")
                                .with("sheet", names.get(chosen))
                                .with("sheets", others)
                                .withOption("sheet", others)
                                .build()));
    }

    private static int best(Map<Integer, HeaderSearch> searches, List<String> names) {
        HeaderSearch best = Collections.max(searches.values(), HeaderSearch.BY_FIT);
        List<Integer> withoutData = new ArrayList<>();
        List<Integer> withData = new ArrayList<>();
        searches.forEach((index, attempt) -> {
            if (best.matches() == 0
                    ? attempt.filledCells() == best.filledCells()
                    : attempt.matches() == best.matches()) {
                (attempt.hasData() ? withData : withoutData).add(index);
            }
        });
        if (withData.size() > 1) {
            List<String> fitting = withData.stream().map(names::get).toList();
            throw FaultBuilder.of("ambiguous.sheet")
                    .with("sheets", fitting)
                    .withOption("sheet", fitting)
                    .toException();
        }
        return (withData.isEmpty() ? withoutData : withData).get(0);
    }

    /**
     * Returns whether a sheet that was not chosen matches enough expected columns to warn the user that it was skipped.
     */
    private static boolean alsoFits(HeaderSearch other, HeaderSearch best, Header header) {
        long required = header.knownColumns().stream().filter(Column::required).count();
        return other.hasData()
                && other.matches() >= Math.min(2, best.matches())
                && (2 * other.matches() >= best.matches() || other.matches() >= required);
    }

    private static int find(List<String> names, String requested) {
        for (int index = 0; index < names.size(); index++) {
            if (names.get(index).strip().equalsIgnoreCase(requested.strip())) {
                return index;
            }
        }
        if (requested.matches("[1-9][0-9]{0,3}") && Integer.parseInt(requested) <= names.size()) {
            return Integer.parseInt(requested) - 1;
        }
        throw FaultBuilder.of("not_found.sheet")
                .with("value", requested)
                .with("sheets", names)
                .withOption("sheet", names)
                .toException();
    }
}
