package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

final class CsvTableWriter implements TableWriter {
    /** A spreadsheet that splits at another delimiter must not find a formula behind it. */
    private static final QuoteStrategy OTHER_DELIMITERS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0 || value.indexOf('|') >= 0;
        }
    };

    private final CsvWriter csv;
    private final List<Column> columns;

    CsvTableWriter(OutputStream out, List<Column> columns) throws IOException {
        // Excel reads UTF-8 only after a byte-order mark.
        out.write("\uFEFF".getBytes(UTF_8));
        this.csv = CsvWriter.builder().quoteStrategy(OTHER_DELIMITERS).build(out);
        this.columns = columns;
        csv.writeRecord(
                columns.stream().map(column -> Escapes.escape(column.name())).toList());
    }

    @Override
    public void write(List<JsonNode> row) {
        List<String> cells = new ArrayList<>(row.size());
        for (int i = 0; i < row.size(); i++) {
            cells.add(text(row.get(i), columns.get(i).type()));
        }
        csv.writeRecord(cells);
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }

    private static String text(JsonNode value, Column.Type type) {
        if (value.isNull() || value.isMissingNode()) {
            return "";
        }
        if (value.isNumber()) {
            BigDecimal number = value.decimalValue();
            return Math.abs(number.scale()) > 100 ? number.toString() : number.toPlainString();
        }
        return Escapes.escape(type == Column.Type.JSON ? value.toString() : value.asText());
    }
}
