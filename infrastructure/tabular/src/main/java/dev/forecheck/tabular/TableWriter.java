package dev.forecheck.tabular;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.tabular.internal.writing.CsvTableWriter;
import dev.forecheck.tabular.internal.writing.XlsxTableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Streams rows to a file that no spreadsheet runs and that a {@link Reading} gives back unchanged. */
public interface TableWriter {
    /** Writes the header at once. */
    static TableWriter csv(OutputStream out, List<Column> columns) throws IOException {
        return csv(out, columns, ',', '.');
    }

    static TableWriter csv(OutputStream out, List<Column> columns, char delimiter, char decimal) throws IOException {
        return new CsvTableWriter(out, columns, delimiter, decimal);
    }

    static TableWriter xlsx(OutputStream out, String sheet, List<Column> columns) {
        return new XlsxTableWriter(out, sheet, columns);
    }

    /** One value for each column, in the form of {@link Value#json}. */
    void write(List<JsonNode> row) throws IOException;

    /** Completes the file. The stream stays open. */
    void finish() throws IOException;
}
