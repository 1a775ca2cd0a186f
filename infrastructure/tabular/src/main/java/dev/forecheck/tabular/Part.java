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

/** One file's rows, kept on disk and read in any order. Not thread-safe. */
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

    public int size() {
        return rows.size();
    }

    public Row row(int index) {
        return new Row(RawRow.unpack(rows.get(index)), loader);
    }

    /** The index of the row with this {@link Row#number}, or -1. */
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

    /** Roughly the bytes that the row's text takes. */
    public int weight(int index) {
        return rows.byteLength(index);
    }

    /** By position. An empty column has an empty name, and one with values but no header its letter in brackets. */
    public List<String> headers() {
        return header.names();
    }

    public Optional<Column> columnAt(int position) {
        return Optional.ofNullable(header.column(position))
                .filter(column -> positions(column.name()).contains(position));
    }

    /** The header that feeds this column, or the first of several. */
    public Optional<String> headerOf(String column) {
        return positions(column).stream().findFirst().map(headers()::get);
    }

    /** Where the file has what feeds this column. */
    public List<Integer> positions(String column) {
        ColumnMapping mapping = loader.mappings.of(column);
        return mapping == null ? List.of() : mapping.positions();
    }

    /** Whether the file or the recipe gives this column. */
    public boolean feeds(String column) {
        ColumnMapping mapping = loader.mappings.of(column);
        return mapping != null && mapping.isProvided();
    }

    /** As a spreadsheet names the column at this position. */
    public static String letter(int position) {
        return CellReference.convertNumToColString(position);
    }

    /** Values of the recipe that cannot be read, and edits of cells that are not there. Ask after {@link Reading#settle}. */
    public List<Fault> misfits() {
        return Stream.concat(loader.mappings.invalidConstants(loader.valueFormats), loader.unappliedEdits())
                .toList();
    }

    /** Whether a key of {@link ReadOptions#map} names one of the headers. */
    public boolean hasHeader(String name) {
        return header.positionOfHeader(name) >= 0;
    }

    /** The positions of the columns that are not empty. */
    public IntStream named() {
        return IntStream.range(0, headers().size())
                .filter(position -> !headers().get(position).isEmpty());
    }

    /** The headers that feed nothing. */
    public List<String> ignored() {
        return named().filter(position -> loader.mappings.all().stream()
                        .noneMatch(mapping -> mapping.positions().contains(position)))
                .mapToObj(headers()::get)
                .toList();
    }

    /** 0 if there is none, as in JSON. */
    public int headerRow() {
        return loader.headerRow();
    }

    /** {@code format}, and where they apply {@code encoding}, {@code delimiter}, {@code quotes}, {@code sheet} and {@code percent}. */
    public Map<String, String> detected() {
        return Collections.unmodifiableMap(detected);
    }

    /** Headers that compete for one column. The part should not be used while there are any. */
    public List<Fault> clashes() {
        return List.copyOf(header.clashes());
    }

    /** What was guessed about the file, and what was left out although it held something like data. */
    public List<Fault> notes() {
        return loader.notes();
    }
}
