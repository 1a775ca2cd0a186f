package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.DiskStringList;
import dev.forecheck.tabular.internal.table.Header;
import java.io.IOException;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;

/** Streams the rows of an xlsx worksheet from its XML. */
final class XlsxSheetReader implements Workbook.SheetReader {
    private final XmlReader xml;
    private final DiskStringList sharedStrings;
    private final NumberFormats formats;
    private final NumericCellConverter numbers;
    private int number;

    XlsxSheetReader(XmlReader xml, DiskStringList sharedStrings, NumberFormats formats, NumericCellConverter numbers) {
        this.xml = xml;
        this.sharedStrings = sharedStrings;
        this.formats = formats;
        this.numbers = numbers;
    }

    @Override
    public boolean readRow(RowBuilder row) throws XMLStreamException {
        while (xml.nextWithin("sheetData")) {
            if (xml.at("row")) {
                number = Integer.parseInt(xml.attribute("r", Integer.toString(number + 1)));
                String hidden = xml.attribute("hidden", "");
                row.start(
                        number,
                        hidden.equals("1")
                                || hidden.equals("true")
                                || xml.attribute("ht", "").equals("0"));
                readCells(row);
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }

    private void readCells(RowBuilder row) throws XMLStreamException {
        int position = -1;
        while (xml.nextWithin("row")) {
            if (xml.at("c")) {
                String reference = xml.attribute("r", "");
                position = Objects.checkIndex(
                        reference.isEmpty() ? position + 1 : columnIndex(reference), Header.MAX_COLUMNS);
                row.put(position, readCell(row.typeAt(position)));
            }
        }
    }

    private Cell readCell(Column.Type columnType) throws XMLStreamException {
        String type = xml.attribute("t", "n");
        int style = Integer.parseInt(xml.attribute("s", "0"));
        boolean formula = false;
        String value = null;
        while (xml.nextWithin("c")) {
            formula |= xml.at("f");
            if (xml.at("v") || xml.at("is")) {
                value = xml.text();
            }
        }
        if (value == null || value.isEmpty()) {
            return formula && (value == null || !type.equals("str")) ? Cell.UNCALCULATED : Cell.EMPTY;
        }
        return switch (type) {
            case "s" -> Cell.userInput(sharedStrings.get(Integer.parseInt(value.strip())));
            case "b" -> Cell.ofFlag(value.matches("1|true"));
            case "e" -> Cell.ofError(value);
            case "n" -> numbers.convert(value.strip(), formats.ofStyle(style), columnType);
            default -> Cell.userInput(value);
        };
    }

    /** Returns the index, counted from 0, of the column in a cell reference such as {@code C14}. */
    private static int columnIndex(String reference) {
        int position = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            position = 26 * position + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return position - 1;
    }
}
