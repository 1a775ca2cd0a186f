package dev.forecheck.tabular.internal.table;

import java.util.ArrayList;
import java.util.List;

/**
 * Holds the cells of one row as the file has them, before they are mapped to expected columns.
 *
 * @param number the row number that a spreadsheet shows
 * @param spaceAfterDelimiter whether a space follows one of the row's delimiters, which suggests that the delimiter is
 *     really a comma in running text
 */
public record RawRow(int number, List<Cell> cells, boolean spaceAfterDelimiter) {
    public RawRow(int number, List<Cell> cells) {
        this(number, cells, false);
    }

    /** Sets the cell at a position, after padding the row with the filler if it is too short. */
    public void put(int position, Cell cell, Cell filler) {
        while (cells.size() <= position) {
            cells.add(filler);
        }
        cells.set(position, cell);
    }

    public Cell cell(int position) {
        return position >= 0 && position < cells.size() ? cells.get(position) : Cell.ABSENT;
    }

    public int filledCells() {
        int filled = 0;
        for (Cell cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    /**
     * Serializes the row to one string for a {@link DiskStringList}. Integers are written as one character for each
     * byte, so that a row of Latin-1 text can still be stored at one byte a character.
     */
    public String pack() {
        StringBuilder packed = new StringBuilder(256);
        writeInt(packed, number, 4);
        for (Cell cell : cells) {
            packed.append(cell.kind().tag);
            writeInt(packed, cell.text().length(), 3);
            packed.append(cell.text());
        }
        return packed.toString();
    }

    public static RawRow unpack(String packed) {
        List<Cell> cells = new ArrayList<>();
        int position = 4;
        while (position < packed.length()) {
            int end = position + 4 + readInt(packed, position + 1, 3);
            cells.add(new Cell(Cell.Kind.ofTag(packed.charAt(position)), packed.substring(position + 4, end)));
            position = end;
        }
        return new RawRow(readInt(packed, 0, 4), cells);
    }

    private static void writeInt(StringBuilder packed, int number, int bytes) {
        for (int i = 0; i < bytes; i++) {
            packed.append((char) ((number >>> (8 * i)) & 0xff));
        }
    }

    private static int readInt(String packed, int position, int bytes) {
        int number = 0;
        for (int i = 0; i < bytes; i++) {
            number |= packed.charAt(position + i) << (8 * i);
        }
        return number;
    }
}
