package dev.forecheck.tabular.internal.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.TableWriter;
import dev.forecheck.tabular.internal.table.Escapes;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Writes a table as CSV in UTF-8 with a byte-order mark. */
public final class CsvTableWriter implements TableWriter {
    /**
     * Values that contain any common delimiter are quoted, so that a spreadsheet which splits at another delimiter
     * cannot find a formula after it. A number with a decimal comma is exempt.
     */
    private static final QuoteStrategy QUOTE_ANY_DELIMITER = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0
                    || (value.indexOf(',') >= 0 && !value.matches("-?[0-9]+,[0-9]+"))
                    || value.indexOf('\t') >= 0
                    || value.indexOf('|') >= 0;
        }
    };

    private final CsvWriter csv;
    private final List<Column> columns;
    private final char decimal;
    private final boolean pointIsImplied;

    public CsvTableWriter(OutputStream out, List<Column> columns, char delimiter, char decimal) throws IOException {
        this.decimal = decimal;
        this.pointIsImplied = delimiter == ',' && decimal == '.';
        // Excel reads a CSV file as UTF-8 only if it starts with a byte-order mark.
        out.write("\uFEFF".getBytes(UTF_8));
        this.csv = CsvWriter.builder()
                .fieldSeparator(delimiter)
                .quoteStrategy(QUOTE_ANY_DELIMITER)
                .build(out);
        this.columns = columns;
        csv.writeRecord(
                columns.stream().map(column -> Escapes.escape(column.name())).toList());
    }

    @Override
    public void write(List<JsonNode> row) {
        List<String> cells = new ArrayList<>(row.size());
        for (int i = 0; i < row.size(); i++) {
            cells.add(format(row.get(i), columns.get(i).type()));
        }
        csv.writeRecord(cells);
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }

    private String format(JsonNode value, Column.Type type) {
        if (value.isNull() || value.isMissingNode()) {
            return "";
        }
        if (value.isNumber()) {
            BigDecimal number = value.decimalValue();
            if (type == Column.Type.JSON) {
                return number.toPlainString();
            }
            // A number with three decimals, such as 1.234, is written with a fourth where a reader of the file could
            // take the three for a group of thousands.
            return (number.scale() == 3 && !pointIsImplied ? number.setScale(4) : number)
                    .toPlainString()
                    .replace('.', decimal);
        }
        return Escapes.escape(type == Column.Type.JSON ? value.toString() : value.asText());
    }
}
