package dev.forecheck.tabular;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes a file's rows in one pass: leaves out those that are no records, and spools and surveys the others. */
final class Intake {
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(?:grand )?totals?:?|sum:?|(?:gesamt)?summe:?|gesamt:?|合计|总计");
    private static final int REPORT_EVERY = 10_000;

    private final Source source;
    private final Header header;
    private final Spool rows;
    private final Conventions conventions;
    private final Limits limits;
    private final IntConsumer progress;
    private final @Nullable HeaderSearch search;
    private final List<Fault> notes = new ArrayList<>();
    private List<Cell> names = List.of();
    private int named;

    /** The latest row waits here, because the last one may be a total. */
    private @Nullable RawRow held;

    Intake(Source source, Header header, Spool rows, Conventions conventions, Limits limits, IntConsumer progress) {
        this.source = source;
        this.header = header;
        this.rows = rows;
        this.conventions = conventions;
        this.limits = limits;
        this.progress = progress;
        this.search = source.search();
    }

    void run() throws IOException {
        conventions.beginPart(source);
        source.read(row -> {
            take(row);
            return true;
        });
        if (search != null && search.row() == 0) {
            throw Fault.of("required.content").refusal();
        }
        if (held != null && isTotal(held)) {
            notes.add(Fault.of("malformed_row.total").inRow(held.number()));
        } else if (held != null) {
            keep(held);
        }
    }

    int headerRow() {
        return search == null ? 0 : search.row();
    }

    int width() {
        return names.size();
    }

    /** Cells beyond the header's, or if negative short of its last name. */
    int surplus(RawRow row) {
        int cells = row.cells().size();
        return !source.canShift() ? 0 : cells > names.size() ? cells - names.size() : Math.min(0, cells - named);
    }

    List<Fault> notes() {
        return List.copyOf(notes);
    }

    private void take(RawRow row) {
        if (search == null) {
            keep(row);
        } else if (row.number() < search.row()) {
            if (row.filled() >= Math.max(3, search.filled())) {
                notes.add(Fault.of("malformed_row.aboveHeader")
                        .with("headerRow", search.row())
                        .inRow(row.number()));
            }
        } else if (row.number() == search.row()) {
            names = List.copyOf(row.cells());
            for (Cell name : names) {
                header.add(Escapes.unescape(name.text()));
                named = name.blank() ? named : header.names().size();
            }
        } else if (!isNoise(row)) {
            if (held != null) {
                keep(held);
            }
            held = row;
        }
    }

    /** Empty rows, the header once more, the end of a code fence, and the end-of-file mark of DOS. */
    private boolean isNoise(RawRow row) {
        return row.filled() == 0
                || (names.size() > 1 && row.cells().equals(names))
                || (row.cells().size() == 1 && row.cell(0).text().matches("```|\u001a"));
    }

    private void keep(RawRow row) {
        if (rows.size() == limits.rows()) {
            throw Fault.of("limit.rows").with("rows", limits.rows()).refusal();
        }
        if (surplus(row) == 0) {
            survey(row);
        }
        // Only in JSON does a row that ends early lack the other columns.
        while (search != null && !source.canShift() && row.cells().size() < named) {
            row.cells().add(Cell.EMPTY);
        }
        try {
            rows.add(row.pack());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (rows.size() % REPORT_EVERY == 0) {
            progress.accept(rows.size());
        }
    }

    private void survey(RawRow row) {
        for (int position = 0; position < row.cells().size(); position++) {
            Column column = header.column(position);
            if (column != null) {
                conventions.observe(row.cell(position), column.type(), row.number());
            } else if (!row.cell(position).blank()) {
                header.label(position);
            }
        }
    }

    /** A label and sums, in a row that could not be a record anyway. */
    private boolean isTotal(RawRow row) {
        List<Cell> filled = row.cells().stream().filter(cell -> !cell.blank()).toList();
        return filled.size() > 1
                && TOTAL.matcher(filled.get(0).text()).matches()
                && filled.stream().skip(1).allMatch(cell -> Amount.of(cell.text()) != null)
                && IntStream.range(0, named).anyMatch(position -> {
                    Column column = header.column(position);
                    return column != null
                            && column.required()
                            && row.cell(position).blank();
                });
    }
}
