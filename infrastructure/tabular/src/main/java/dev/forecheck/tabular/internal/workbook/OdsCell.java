package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.Escapes;
import dev.forecheck.tabular.internal.values.NumberText;
import dev.forecheck.tabular.internal.values.SerialDates;
import dev.forecheck.tabular.internal.workbook.CellFormat.PercentStyle;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * Holds a cell of an OpenDocument sheet. The file has both the value and the text that is shown for it, so the cell's
 * format is inferred from that text and no style needs to be read.
 *
 * @param type the value type, such as {@code float}, or the empty string if the cell has none
 * @param currency the code of the currency, or the empty string
 */
record OdsCell(String type, String value, String currency, String shown, boolean formula) {
    private static final Pattern ERROR = Pattern.compile("Err:[0-9]{3}");
    private static final Pattern DATE = Pattern.compile("([0-9]{4}-[0-9]{2}-[0-9]{2})(?:[TZ+-].*)?");
    private static final Pattern WITHOUT_OWN_FORMAT = Pattern.compile("#*|-?[0-9.,]+E[-+][0-9]+");
    private static final int MAX_NUMBER_LENGTH = 255;

    /** Reads the cell at which the reader stands, up to its end tag. Comments and drawings in it are skipped. */
    static OdsCell read(XmlReader xml) throws XMLStreamException {
        // LibreOffice marks a cell that holds an error in a second value-type attribute from its own namespace, so both
        // are checked.
        String type = xml.hasAttribute("value-type", "error") ? "error" : xml.attribute("value-type", "");
        String value = xml.attribute(
                switch (type) {
                    case "date", "boolean", "string", "time" -> type + "-value";
                    default -> "value";
                },
                "");
        String currency = xml.attribute("currency", "");
        boolean formula = !xml.attribute("formula", "").isEmpty();
        StringBuilder shown = new StringBuilder();
        int paragraphs = 0;
        for (int depth = xml.depth(); xml.nextBelow(depth); ) {
            if (xml.at("p") || xml.at("h")) {
                appendParagraph(
                        xml,
                        paragraphs++ > 0 && shown.length() < XmlReader.MAX_TEXT_LENGTH ? shown.append('\n') : shown);
            } else if (!xml.at("list") && !xml.at("list-item")) {
                xml.skip();
            }
        }
        return new OdsCell(
                type.isEmpty() && paragraphs > 0 ? "string" : type, value, currency, shown.toString(), formula);
    }

    boolean isEmpty() {
        return value.isEmpty() && shown.isEmpty() && (!formula || type.equals("string"));
    }

    Cell convert(NumericCellConverter numbers, Column.Type columnType) {
        if (type.equals("error")
                || (formula && (Escapes.isError(shown) || ERROR.matcher(shown).matches()))) {
            return Cell.ofError(shown);
        }
        if (value.isEmpty()) {
            return shown.isEmpty() ? Cell.UNCALCULATED : Cell.userInput(shown);
        }
        return switch (type) {
            case "float", "percentage", "currency" -> numbers.convert(value, format(columnType), columnType);
            case "boolean" -> Cell.ofFlag(value.equalsIgnoreCase("true") || value.equals("1"));
            case "date" -> date();
            case "time" -> new Cell(Cell.Kind.LITERAL, shown.isEmpty() ? value : shown);
            // The XML reader truncates a long attribute, so the cell's displayed paragraphs, which hold the whole text,
            // are used instead.
            default ->
                Cell.userInput(value.length() > XmlReader.MAX_ATTRIBUTE_LENGTH && !shown.isEmpty() ? shown : value);
        };
    }

    private Cell date() {
        Matcher date = DATE.matcher(value);
        LocalDate day = date.matches() ? LocalDate.parse(date.group(1)) : null;
        // A time without a date is saved as a time on the day from which spreadsheets count their dates, at the end of
        // 1899. Such a cell is therefore read as text instead of as a date.
        return day == null || day.equals(SerialDates.EPOCH)
                ? new Cell(Cell.Kind.LITERAL, shown.isEmpty() ? value : shown)
                : new Cell(Cell.Kind.DATE, day.toString());
    }

    private CellFormat format(Column.Type columnType) {
        String text = Fault.shortened(Cell.trim(shown), MAX_NUMBER_LENGTH);
        boolean plain = text.replace(',', '.').equals(value)
                || WITHOUT_OWN_FORMAT.matcher(text).matches();
        String symbol = plain || columnType == Column.Type.TEXT ? "" : CellFormat.currencyIn(text);
        PercentStyle percent = type.equals("percentage")
                ? PercentStyle.SCALED
                : text.endsWith("%") && NumberText.of(text) != null ? PercentStyle.APPENDED : PercentStyle.NONE;
        if (symbol.isEmpty() && !currency.isEmpty()) {
            symbol = CellFormat.currencyIn("1 " + currency);
        }
        return new CellFormat(false, plain, percent, symbol, number -> text);
    }

    private static void appendParagraph(XmlReader xml, StringBuilder text) throws XMLStreamException {
        for (int depth = xml.depth(); xml.nextBelow(depth, text); ) {
            int room = Math.max(0, XmlReader.MAX_TEXT_LENGTH - text.length());
            if (xml.at("s")) {
                text.append(" ".repeat(Math.min(room, Integer.parseInt(xml.attribute("c", "1")))));
            } else if (room > 0 && (xml.at("tab") || xml.at("line-break"))) {
                text.append(xml.at("tab") ? '\t' : '\n');
            } else if (xml.at("annotation") || xml.at("ruby-text") || xml.at("frame")) {
                xml.skip();
            }
        }
    }
}
