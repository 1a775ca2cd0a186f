package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.DiskStringList;
import dev.forecheck.tabular.internal.table.Escapes;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.RawRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.opc.PackagePart;

/** Streams the rows of a worksheet from its XML, without loading the sheet into memory. */
final class SheetReader {
    private static final int MAX_ROW_LENGTH = 1 << 20;

    private final DiskStringList sharedStrings;
    private final NumericCellConverter numbers;
    private final Header header;
    private final MergedCells merged;

    SheetReader(DiskStringList sharedStrings, NumericCellConverter numbers, Header header, MergedCells merged) {
        this.sharedStrings = sharedStrings;
        this.numbers = numbers;
        this.header = header;
        this.merged = merged;
    }

    void read(PackagePart sheet, Predicate<RawRow> rowHandler) throws IOException {
        try (XmlReader xml = new XmlReader(sheet.getInputStream())) {
            int number = 0;
            while (xml.nextWithin("sheetData")) {
                if (xml.at("row")) {
                    number = Integer.parseInt(xml.attribute("r", Integer.toString(number + 1)));
                    if (number < 1 || number > 1 << 24) {
                        throw FaultBuilder.of("format.workbook").toException();
                    }
                    if (!rowHandler.test(readRow(xml, number))) {
                        return;
                    }
                }
            }
        } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            throw FaultBuilder.of("format.workbook").toException();
        }
    }

    private RawRow readRow(XmlReader xml, int number) throws XMLStreamException {
        RawRow row = new RawRow(number, new ArrayList<>());
        int position = -1;
        int length = 0;
        while (xml.nextWithin("row")) {
            if (xml.at("c")) {
                String reference = xml.attribute("r", "");
                position = Objects.checkIndex(
                        reference.isEmpty() ? position + 1 : columnIndex(reference), Header.MAX_COLUMNS);
                Cell cell = readCell(xml, header.typeAt(position));
                length += cell.text().length();
                if (length > MAX_ROW_LENGTH) {
                    throw FaultBuilder.of("limit.record").with("row", number).toException();
                }
                if (!cell.isEmpty()) {
                    row.put(position, cell, Cell.EMPTY);
                }
            }
        }

        merged.fill(row);
        return row;
    }

    private Cell readCell(XmlReader xml, Column.Type columnType) throws XMLStreamException {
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
            return formula && (value == null || !type.equals("str"))
                    ? new Cell(Cell.Kind.UNCALCULATED, "=")
                    : Cell.EMPTY;
        }
        return switch (type) {
            case "s" -> Cell.userInput(sharedStrings.get(Integer.parseInt(value.strip())));
            case "b" -> Cell.userInput(value.matches("1|true") ? "TRUE" : "FALSE");
            case "e" -> Cell.userInput(Escapes.isError(value) ? value : "#VALUE!");
            case "n" -> numbers.convert(value.strip(), style, columnType);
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
