package dev.forecheck.tabular;

import dev.forecheck.tabular.internal.table.DiskStringList;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.RawRow;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;

/** Holds the rows of one file, which are stored on disk and can be read in any order. This class is not thread-safe. */
public final class Part {
    private final Header header;
    private final DiskStringList rows;
    private final RowLoader loader;

    private final Map<String, String> detected;

    Part(DiskStringList rows, RowLoader loader, Map<String, String> detected) {
        this.header = loader.header;
        this.rows = rows;
        this.loader = loader;

        this.detected = new TreeMap<>(detected);
        loader.mappings.all().stream()
                .filter(ColumnMapping::percent)
                .forEach(mapping ->
                        this.detected.merge("percent", mapping.column().name(), (a, b) -> a + ", " + b));
    }

    /** Returns the number of data rows, without the header and without the rows that were skipped. */
    public int size() {
        return rows.size();
    }

    /** Returns the data row at this index, counted from 0. The index is not the same as {@link Row#number}. */
    public Row row(int index) {
        return new Row(RawRow.unpack(rows.get(index)), loader);
    }

    /** Returns the index of the row that has this {@link Row#number}, or -1 if no data row has it. */
    public int indexOf(int number) {
        int low = 0;
        int high = size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int found = row(middle).number();
            if (found == number) {
                return middle;
            }
            low = found < number ? middle + 1 : low;
            high = found > number ? middle - 1 : high;
        }
        return -1;
    }

    /** Estimates the size in bytes of the text of the row at this index. */
    public int weight(int index) {
        return rows.byteLength(index);
    }

    /**
     * Returns the file's headers by position. An empty column has an empty name. A column that has values but no header
     * is named by its spreadsheet letter in parentheses, or by the bare letter if the whole file has no header.
     */
    public List<String> headers() {
        return header.names();
    }

    /**
     * Returns the expected column that the header at this position maps to, provided that it takes its values from
     * there.
     */
    public Optional<Column> columnAt(int position) {
        return Optional.ofNullable(header.column(position))
                .filter(column -> positions(column.name()).contains(position));
    }

    /** Returns the header from which this expected column takes its values, or the first one if there are several. */
    public Optional<String> headerOf(String column) {
        return positions(column).stream().findFirst().map(headers()::get);
    }

    /** Returns the positions of the file's columns from which this expected column takes its values. */
    public List<Integer> positions(String column) {
        ColumnMapping mapping = loader.mappings.of(column);
        return mapping == null ? List.of() : mapping.positions();
    }

    /**
     * Returns whether this expected column gets values, either from the file or from a template or default that the
     * user gave.
     */
    public boolean feeds(String column) {
        ColumnMapping mapping = loader.mappings.of(column);
        return mapping != null && mapping.isProvided();
    }

    /** Returns the letters by which a spreadsheet names the column at this position, such as {@code A} for 0. */
    public static String letter(int position) {
        return CellReference.convertNumToColString(position);
    }

    /**
     * Returns a fault for each constant, default or replacement of the user's that its column cannot parse, and for
     * each of the user's edits to a cell that the file does not have. Call this method only after
     * {@link Reading#settle} has decided the number and date formats.
     */
    public List<Fault> misfits() {
        return Stream.concat(loader.mappings.invalidConstants(loader.valueFormats), loader.unappliedEdits())
                .toList();
    }

    /**
     * Returns whether the file has a header of this name. Case, spaces and punctuation are ignored, as they are for the
     * keys of {@link ReadOptions#map}.
     */
    public boolean hasHeader(String name) {
        return header.positionOfHeader(name) >= 0;
    }

    /** Returns the positions of the file's columns that have a header or at least one value. */
    public IntStream named() {
        return IntStream.range(0, headers().size())
                .filter(position -> !headers().get(position).isEmpty());
    }

    /** Returns the headers from which no expected column takes its values. */
    public List<String> ignored() {
        return named().filter(position -> loader.mappings.all().stream()
                        .noneMatch(mapping -> mapping.positions().contains(position)))
                .mapToObj(headers()::get)
                .toList();
    }

    /** Returns the row number of the header, or 0 if the file has no header row, as in JSON. */
    public int headerRow() {
        return loader.headerRow();
    }

    /**
     * Returns what was detected about the file. The map always has the key {@code format}, and has {@code encoding},
     * {@code delimiter}, {@code quotes}, {@code sheet} and {@code percent} where they apply.
     */
    public Map<String, String> detected() {
        return Collections.unmodifiableMap(detected);
    }

    /**
     * Returns a fault for each header that maps to the same expected column as an earlier one. The file's rows should
     * not be used while there are any such faults.
     */
    public List<Fault> clashes() {
        return List.copyOf(header.clashes());
    }

    /**
     * Returns warnings about what was guessed in reading the file, and about rows or sheets that were skipped although
     * they seemed to hold data.
     */
    public List<Fault> notes() {
        return loader.notes();
    }
}
