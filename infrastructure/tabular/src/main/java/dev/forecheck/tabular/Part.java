package dev.forecheck.tabular;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One file's rows, kept on disk and read in any order. Not thread-safe. */
public final class Part {
    private final Header header;
    private final Spool rows;
    private final Intake intake;
    private final Conventions conventions;
    private final Map<String, String> detected;

    Part(Header header, Spool rows, Intake intake, Conventions conventions, Map<String, String> detected) {
        this.header = header;
        this.rows = rows;
        this.intake = intake;
        this.conventions = conventions;
        this.detected = new TreeMap<>(detected);
    }

    public int size() {
        return rows.size();
    }

    public Row row(int index) {
        RawRow raw = RawRow.unpack(rows.get(index));
        return new Row(raw, header, conventions, intake.width(), intake.surplus(raw));
    }

    /** Roughly the bytes that the row's text takes. */
    public int weight(int index) {
        return rows.bytes(index);
    }

    /** By position. An empty column has an empty name, and one with values but no header its letter in brackets. */
    public List<String> headers() {
        return header.names();
    }

    public Optional<Column> columnAt(int position) {
        return Optional.ofNullable(header.column(position));
    }

    /** The header that feeds this column. */
    public Optional<String> headerOf(String column) {
        int position = header.position(column);
        return position < 0 ? Optional.empty() : Optional.of(header.names().get(position));
    }

    /** Whether a key of {@link ReadOptions#map} names one of the headers. */
    public boolean hasHeader(String name) {
        String plain = Header.plain(name);
        return headers().stream()
                .anyMatch(own -> own.equals(name)
                        || (!plain.isEmpty() && Header.plain(own).equals(plain)));
    }

    /** The positions of the columns that are not empty. */
    public IntStream named() {
        return IntStream.range(0, headers().size())
                .filter(position -> !headers().get(position).isEmpty());
    }

    /** The headers that feed nothing. */
    public List<String> ignored() {
        return named().filter(position -> header.column(position) == null)
                .mapToObj(headers()::get)
                .toList();
    }

    /** 0 for JSON. */
    public int headerRow() {
        return intake.headerRow();
    }

    /** {@code format}, and where they apply {@code encoding}, {@code delimiter} and {@code sheet}. */
    public Map<String, String> detected() {
        return Collections.unmodifiableMap(detected);
    }

    /** Headers that compete for one column. The part should not be used while there are any. */
    public List<Fault> clashes() {
        return List.copyOf(header.clashes());
    }

    /** Rows that were left out although they held something like data. */
    public List<Fault> notes() {
        return intake.notes();
    }
}
