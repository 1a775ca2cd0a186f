package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.Escapes;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.RawRow;
import dev.forecheck.tabular.internal.table.Spool;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.opc.PackagePart;

/** Streams the rows of a worksheet. */
final class SheetRows {
    private static final int LONGEST_ROW = 1 << 20;

    private final Spool texts;
    private final NumberCells numbers;
    private final Header header;
    private final MergedCells merged;

    SheetRows(Spool texts, NumberCells numbers, Header header, MergedCells merged) {
        this.texts = texts;
        this.numbers = numbers;
        this.header = header;
        this.merged = merged;
    }

    void read(PackagePart sheet, Predicate<RawRow> wantsMore) throws IOException {
        try (Xml xml = new Xml(sheet.getInputStream())) {
            int number = 0;
            while (xml.nextWithin("sheetData")) {
                if (xml.at("row")) {
                    number = Integer.parseInt(xml.attribute("r", Integer.toString(number + 1)));
                    if (number < 1 || number > 1 << 24) {
                        throw FaultBuilder.of("format.workbook").toException();
                    }
                    if (!wantsMore.test(row(xml, number))) {
                        return;
                    }
                }
            }
        } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            throw FaultBuilder.of("format.workbook").toException();
        }
    }

    private RawRow row(Xml xml, int number) throws XMLStreamException {
        RawRow row = new RawRow(number, new ArrayList<>());
        int position = -1;
        int length = 0;
        while (xml.nextWithin("row")) {
            if (xml.at("c")) {
                String reference = xml.attribute("r", "");
                position = Objects.checkIndex(
                        reference.isEmpty() ? position + 1 : position(reference), Header.MOST_COLUMNS);
                Cell cell = cell(xml, header.typeAt(position));
                length += cell.text().length();
                if (length > LONGEST_ROW) {
                    throw FaultBuilder.of("limit.record").with("row", number).toException();
                }
                if (!cell.blank()) {
                    row.put(position, cell, Cell.EMPTY);
                }
            }
        }

        merged.fill(row);
        return row;
    }

    private Cell cell(Xml xml, Column.Type wanted) throws XMLStreamException {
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
            case "s" -> Cell.typed(texts.get(Integer.parseInt(value.strip())));
            case "b" -> Cell.typed(value.matches("1|true") ? "TRUE" : "FALSE");
            case "e" -> Cell.typed(Escapes.isError(value) ? value : "#VALUE!");
            case "n" -> numbers.cell(value.strip(), style, wanted);
            default -> Cell.typed(value);
        };
    }

    private static int position(String reference) {
        int position = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            position = 26 * position + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return position - 1;
    }
}
