package dev.forecheck.platform.exports;

import dev.forecheck.platform.http.Parameters;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Lists the file formats in which records can be exported. */
enum ExportFormat {
    CSV("text/csv; charset=utf-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    final String mediaType;

    ExportFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    static List<String> extensions() {
        return Stream.of(values()).map(ExportFormat::extension).toList();
    }

    /**
     * Reads the {@code format} query parameter, which defaults to CSV. An unknown format is recorded as an error, which
     * {@link Parameters#verify} reports later.
     */
    static ExportFormat of(Parameters parameters) {
        return parameters
                        .among("format", extensions())
                        .filter(XLSX.extension()::equals)
                        .isPresent()
                ? XLSX
                : CSV;
    }

    String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    TableWriter open(OutputStream out, String name, List<Column> columns, Separators separators) throws IOException {
        return this == CSV
                ? TableWriter.csv(out, columns, separators.delimiter(), separators.decimal())
                : TableWriter.xlsx(out, name, columns);
    }
}
