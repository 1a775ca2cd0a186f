package dev.forecheck.tabular;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.tabular.internal.writing.CsvTableWriter;
import dev.forecheck.tabular.internal.writing.XlsxTableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * Streams rows to a CSV or xlsx file. Text is escaped so that no spreadsheet runs it as a formula, and so that a
 * {@link Reading} gives the same values back.
 */
public interface TableWriter {
    /** Starts a CSV file with commas as delimiters and with decimal points, and writes its header row. */
    static TableWriter csv(OutputStream out, List<Column> columns) throws IOException {
        return csv(out, columns, ',', '.');
    }

    /** Starts a CSV file with the given delimiter and decimal separator, and writes its header row. */
    static TableWriter csv(OutputStream out, List<Column> columns, char delimiter, char decimal) throws IOException {
        return new CsvTableWriter(out, columns, delimiter, decimal);
    }

    /** Starts a workbook with a sheet of the given name. Rows that exceed Excel's limit continue on further sheets. */
    static TableWriter xlsx(OutputStream out, String sheet, List<Column> columns) {
        return new XlsxTableWriter(out, sheet, columns);
    }

    /**
     * Writes a row that has one value for each column, in the form of {@link Value#json}. Numbers may be written out
     * with all their digits, so their scale must stay within the bound that {@link Value} states.
     */
    void write(List<JsonNode> row) throws IOException;

    /** Completes the file, but does not close the output stream. */
    void finish() throws IOException;
}
