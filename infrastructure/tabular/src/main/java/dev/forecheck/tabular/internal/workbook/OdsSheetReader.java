package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.Limits;
import dev.forecheck.tabular.internal.faults.ReadException;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.Header;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;

/** Streams the rows of an OpenDocument sheet, in which equal rows and equal cells are written once with a count. */
final class OdsSheetReader implements Workbook.SheetReader {
    /**
     * A sheet's XML element has this depth, because it lies within the elements for the document, its body and the
     * spreadsheet.
     */
    static final int SHEET_DEPTH = 4;

    private static final int BYTES_PER_CELL = 4;

    private final XmlReader xml;
    private final NumericCellConverter numbers;
    private final Limits limits;
    private final List<PlacedCell> cells = new ArrayList<>();
    private long number;
    private int repeatsLeft;
    private boolean hidden;

    /** Repeated cells count against the size limit as if they were written out, since a few bytes can stand for any number. */
    private long expandedBytes;

    private record PlacedCell(int position, Cell cell, int rowsSpanned) {}

    OdsSheetReader(XmlReader xml, NumericCellConverter numbers, Limits limits) {
        this.xml = xml;
        this.numbers = numbers;
        this.limits = limits;
    }

    @Override
    public boolean readRow(RowBuilder row) throws XMLStreamException {
        while (repeatsLeft == 0) {
            if (!xml.nextWithin("table")) {
                return false;
            }
            if (xml.at("table-row")) {
                readElement(row);
            } else if (xml.at("shapes")) {
                xml.skip();
            }
        }
        repeatsLeft--;
        row.start(Math.toIntExact(++number), hidden);
        for (PlacedCell placed : cells) {
            row.put(placed.position(), placed.cell());
            row.merge(placed.position(), placed.rowsSpanned());
            expandedBytes += placed.cell().text().length();
        }
        expandedBytes += (long) BYTES_PER_CELL * cells.get(cells.size() - 1).position();
        if (expandedBytes > limits.bytes()) {
            throw ReadException.tooLarge(limits);
        }
        return true;
    }

    /** Reads a row's element. Empty rows are only counted, because a sheet often ends with a million of them. */
    private void readElement(RowBuilder row) throws XMLStreamException {
        int repeats = count("number-rows-repeated");
        hidden = !xml.attribute("visibility", "visible").equals("visible");
        cells.clear();
        long position = 0;
        long length = 0;
        while (xml.nextWithin("table-row")) {
            if (!xml.at("table-cell") && !xml.at("covered-table-cell")) {
                xml.skip();
                continue;
            }
            int columns = count("number-columns-repeated");
            int rowsSpanned = count("number-rows-spanned");
            OdsCell content = OdsCell.read(xml);
            for (int i = 0; i < columns && !content.isEmpty(); i++) {
                int at = (int) Objects.checkIndex(position + i, Header.MAX_COLUMNS);
                Cell cell = content.convert(numbers, row.typeAt(at));
                length += cell.text().length();
                RowBuilder.checkLength(length, Math.toIntExact(number + 1));
                cells.add(new PlacedCell(at, cell, rowsSpanned));
            }
            position += columns;
        }
        number += cells.isEmpty() ? repeats : 0;
        repeatsLeft = cells.isEmpty() ? 0 : repeats;
    }

    private int count(String attribute) {
        int count = Integer.parseInt(xml.attribute(attribute, "1"));
        if (count < 1 || count > RowBuilder.MAX_ROW_NUMBER) {
            throw Workbook.damaged();
        }
        return count;
    }
}
