package dev.forecheck.tabular.internal.writing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.TableWriter;
import dev.forecheck.tabular.internal.table.Escapes;
import dev.forecheck.tabular.internal.values.SerialDates;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes a table as an xlsx workbook. Strings are written inline, because a table of shared strings would grow in
 * memory with the file.
 */
public final class XlsxTableWriter implements TableWriter {
    private static final int FLUSH_INTERVAL = 500;
    private static final int MAX_EXACT_DIGITS = 15;

    /**
     * Dates before this one are written as text, because Excel's serial dates are missing or off by one day before it.
     */
    private static final LocalDate MIN_DATE = LocalDate.of(1900, 3, 1);

    /**
     * This pattern matches the characters that XML cannot hold or would change, and an underscore that would be
     * mistaken for the start of their {@code _xHHHH_} escape.
     */
    private static final Pattern NEEDS_XML_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x[0-9A-Fa-f]{4})");

    private final Workbook workbook;
    private final String name;
    private final List<Column> columns;
    private Worksheet sheet;
    private int sheetCount;
    private int row;

    public XlsxTableWriter(OutputStream out, String name, List<Column> columns) {
        this.workbook = new Workbook(out, "Forecheck", "1.0");
        this.name = name;
        this.columns = columns;
        this.sheet = nextSheet();
    }

    @Override
    public void write(List<JsonNode> values) throws IOException {
        if (++row == Worksheet.MAX_ROWS) {
            sheet.finish();
            sheet = nextSheet();
            row = 1;
        }
        for (int i = 0; i < values.size(); i++) {
            if (!values.get(i).isNull() && !values.get(i).isMissingNode()) {
                writeCell(i, values.get(i));
            }
        }
        if (row % FLUSH_INTERVAL == 0) {
            sheet.flush();
        }
    }

    @Override
    public void finish() throws IOException {
        workbook.finish();
    }

    private Worksheet nextSheet() {
        Worksheet next = workbook.newWorksheet(++sheetCount == 1 ? name : name + " " + sheetCount);
        next.freezePane(0, 1);
        for (int i = 0; i < columns.size(); i++) {
            next.width(i, columns.get(i).type() == Column.Type.TEXT ? 22 : 16);
            next.inlineString(0, i, columns.get(i).name());
            next.style(0, i).bold().set();
        }
        return next;
    }

    private void writeCell(int column, JsonNode value) {
        Column.Type type = columns.get(column).type();
        if (type == Column.Type.JSON) {
            writeText(column, value.toString());
        } else if (value.isBoolean()) {
            sheet.value(row, column, value.booleanValue());
        } else if (value.isNumber() && value.decimalValue().stripTrailingZeros().precision() <= MAX_EXACT_DIGITS) {
            sheet.value(row, column, value.decimalValue());
        } else if (type == Column.Type.DATE && !LocalDate.parse(value.asText()).isBefore(MIN_DATE)) {
            sheet.value(row, column, LocalDate.parse(value.asText()).toEpochDay() - SerialDates.EPOCH.toEpochDay());
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else {
            writeText(column, value.isNumber() ? value.decimalValue().toPlainString() : value.asText());
        }
    }

    private void writeText(int column, String text) {
        sheet.inlineString(
                row,
                column,
                NEEDS_XML_ESCAPE
                        .matcher(Escapes.escapeInTextCell(text))
                        .replaceAll(
                                found -> "_x%04X_".formatted((int) found.group().charAt(0))));
        if (Escapes.startsFormula(text) || text.startsWith("0")) {
            // The text format keeps Excel from turning the cell into a formula or a number when somebody edits it.
            sheet.style(row, column).format("@").set();
        }
    }
}
