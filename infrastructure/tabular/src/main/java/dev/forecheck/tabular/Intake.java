package dev.forecheck.tabular;

import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.Escapes;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.HeaderSearch;
import dev.forecheck.tabular.internal.table.RawRow;
import dev.forecheck.tabular.internal.table.Source;
import dev.forecheck.tabular.internal.table.Spool;
import dev.forecheck.tabular.internal.values.Conventions;
import dev.forecheck.tabular.internal.values.SwappedDates;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** Takes a file's rows in one pass: leaves out those that are no records, and spools and surveys the others. */
final class Intake {
    private static final int REPORT_EVERY = 10_000;

    final Header header;
    final Recipe recipe;
    final Feeds feeds;
    final Conventions conventions;
    final SwappedDates swapped = new SwappedDates();
    private final Source source;
    private final Spool rows;
    private final Limits limits;
    private final @Nullable HeaderSearch search;
    private final List<Fault> notes = new ArrayList<>();
    private final Map<Integer, Map<Integer, String>> edits = new TreeMap<>();
    private List<Cell> names = List.of();
    private int named;
    private @Nullable RaggedRows ragged;

    /** The latest row waits here, because the last one may be a total. */
    private @Nullable RawRow held;

    Intake(Source source, Header header, Recipe recipe, Spool rows, Conventions conventions, Limits limits) {
        this.source = source;
        this.header = header;
        this.recipe = recipe;
        this.feeds = new Feeds(header, header.known(), recipe);
        this.rows = rows;
        this.conventions = conventions;
        this.limits = limits;
        this.search = source.search();
        recipe.edits().forEach((address, text) -> {
            CellReference cell = new CellReference(address);
            edits.computeIfAbsent(cell.getRow() + 1, any -> new TreeMap<>()).put((int) cell.getCol(), text);
        });
    }

    void run(IntConsumer progress) throws IOException {
        if (search == null ? recipe.headerless() : search.row() == 0) {
            throw search == null
                    ? FaultBuilder.of("format.headerless")
                            .withOption("header", List.of())
                            .toException()
                    : source.whyEmpty();
        }
        conventions.beginPart(source);
        if (search != null && recipe.headerless()) {
            name(new RawRow(
                    0,
                    IntStream.range(0, source.canShift() ? search.usualWidth() : search.widest())
                            .mapToObj(position -> Cell.typed(CellReference.convertNumToColString(position)))
                            .toList()));
        }
        source.read(row -> {
            int before = rows.size();
            take(row);
            if (rows.size() > before && rows.size() % REPORT_EVERY == 0) {
                progress.accept(rows.size());
            }
            return true;
        });
        if (held != null && Totals.isTotal(held, rows.size() > 1 || lacksRequired(held))) {
            notes.add(
                    FaultBuilder.of("malformed_row.total").inRow(held.number()).build());
        } else if (held != null) {
            keep(held);
        }
        notes.addAll(source.notes());
        Optional.ofNullable(ragged).flatMap(RaggedRows::note).ifPresent(notes::add);
    }

    int headerRow() {
        return search == null || recipe.headerless() ? 0 : search.row();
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

    Stream<Fault> strayEdits() {
        return edits.entrySet().stream()
                .flatMap(row -> row.getValue().keySet().stream()
                        .map(position -> FaultBuilder.of("not_found.cell")
                                .with("value", CellReference.convertNumToColString(position) + row.getKey())
                                .withOption("cell", List.of())
                                .build()));
    }

    private void take(RawRow row) {
        if (search == null) {
            keep(edited(row));
        } else if (row.number() < headerRow()) {
            if (row.filled() >= Math.max(3, search.filled())) {
                notes.add(FaultBuilder.of("malformed_row.aboveHeader")
                        .with("headerRow", search.row())
                        .inRow(row.number())
                        .build());
            }
        } else if (row.number() == headerRow()) {
            name(row);
        } else if (!isNoise(row)) {
            if (held != null) {
                keep(held);
            }
            held = edited(row);
        }
    }

    private void name(RawRow row) {
        names = List.copyOf(row.cells());
        for (Cell name : names) {
            header.add(Escapes.unescape(name.text()));
            named = name.blank() ? named : header.width();
        }
        ragged = source.canShift() ? new RaggedRows(header, row, named, recipe) : null;
    }

    private RawRow edited(RawRow row) {
        Map<Integer, String> ofRow = edits.isEmpty() ? null : edits.get(row.number());
        for (int position = 0; ofRow != null && position < header.width(); position++) {
            String text = ofRow.remove(position);
            if (text != null) {
                row.put(position, Cell.typed(text), search == null ? Cell.ABSENT : Cell.EMPTY);
            }
        }
        return row;
    }

    /** Empty rows, the header once more, the end of a code fence, and the end-of-file mark of DOS. */
    private boolean isNoise(RawRow row) {
        return row.filled() == 0
                || (names.size() > 1 && !recipe.headerless() && row.cells().equals(names))
                || (row.cells().size() == 1 && row.cell(0).text().matches("```|\u001a"));
    }

    private void keep(RawRow row) {
        if (rows.size() == limits.rows()) {
            throw FaultBuilder.of("limit.rows").with("rows", limits.rows()).toException();
        }
        if (ragged != null) {
            ragged.even(row);
        }
        // Only in JSON does a row that ends early lack the other columns.
        while (search != null && !source.canShift() && row.cells().size() < named) {
            row.cells().add(Cell.EMPTY);
        }
        if (surplus(row) == 0) {
            survey(row);
        }
        try {
            rows.add(row.pack());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void survey(RawRow row) {
        for (int position = 0; position < row.cells().size(); position++) {
            if (header.column(position) == null && !row.cell(position).blank()) {
                header.label(position);
            }
        }
        for (Feed feed : feeds.surveyed()) {
            Cell cell = feed.shaped(feed.given(row::cell));
            Set<DateOrder> orders = conventions.observe(cell, feed.column().type(), row.number());
            if (cell.kind() == Cell.Kind.DATE) {
                swapped.observeCell(feed.column().name(), cell, row.number());
            } else if (!orders.isEmpty()) {
                swapped.observeText(feed.column().name(), cell.text(), orders);
            }
        }
    }

    private boolean lacksRequired(RawRow row) {
        return feeds.all().stream()
                .anyMatch(feed -> feed.column().required()
                        && !feed.positions().isEmpty()
                        && feed.given(row::cell).blank());
    }
}
