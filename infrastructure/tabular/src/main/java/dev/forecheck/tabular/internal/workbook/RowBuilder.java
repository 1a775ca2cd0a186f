package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.RawRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Assembles the rows of a sheet from their cells, within the limits that apply to every workbook format. */
final class RowBuilder {
    static final int MAX_ROW_NUMBER = 1 << 24;
    private static final int MAX_ROW_LENGTH = 1 << 20;

    private final Header header;
    private final MergedCells merged;
    private RawRow row = new RawRow(0, List.of());
    private boolean hidden;
    private int length;

    RowBuilder(Header header, MergedCells merged) {
        this.header = header;
        this.merged = merged;
    }

    void start(int number, boolean hidden) {
        if (number < 1 || number > MAX_ROW_NUMBER) {
            throw Workbook.damaged();
        }
        this.row = new RawRow(number, new ArrayList<>());
        this.hidden = hidden;
        this.length = 0;
    }

    /**
     * Returns the type of the expected column that takes the cell at this position, which decides whether a workbook's
     * number is read as a number, a date or its displayed text.
     */
    Column.Type typeAt(int position) {
        return header.typeAt(position);
    }

    void put(int position, Cell cell) {
        length += cell.text().length();
        checkLength(length, row.number());
        if (!cell.isEmpty()) {
            row.put(Objects.checkIndex(position, Header.MAX_COLUMNS), cell, Cell.EMPTY);
        }
    }

    static void checkLength(long length, int number) {
        if (length > MAX_ROW_LENGTH) {
            throw FaultBuilder.of("limit.record").with("row", number).toException();
        }
    }

    /** Declares that the cell at this position of the current row covers this many rows. */
    void merge(int position, int rows) {
        merged.add(position, row.number(), row.number() + rows - 1);
    }

    boolean isHidden() {
        return hidden;
    }

    RawRow build() {
        merged.fill(row);
        return row;
    }
}
