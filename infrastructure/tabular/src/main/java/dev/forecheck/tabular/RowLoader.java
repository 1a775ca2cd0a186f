package dev.forecheck.tabular;

import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.report.ReportRowFilter;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.DiskStringList;
import dev.forecheck.tabular.internal.table.Escapes;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.HeaderSearch;
import dev.forecheck.tabular.internal.table.RawRow;
import dev.forecheck.tabular.internal.table.RowSource;
import dev.forecheck.tabular.internal.values.DecimalIds;
import dev.forecheck.tabular.internal.values.SwappedDates;
import dev.forecheck.tabular.internal.values.ValueFormats;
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

/**
 * Loads a file's rows in one pass. It skips the rows that are not records, stores the others on disk, and collects from
 * them the evidence for detecting number and date formats.
 */
final class RowLoader {
    private static final int PROGRESS_INTERVAL = 10_000;

    final Header header;
    final Recipe recipe;
    final ColumnMappings mappings;
    final ValueFormats valueFormats;
    final SwappedDates swappedDates = new SwappedDates();
    final DecimalIds decimalIds = new DecimalIds();
    private final RowSource source;
    private final DiskStringList rows;
    private final Limits limits;
    private final IntConsumer progress;
    private final ReportRowFilter reportRows;

    /**
     * This field holds the result of searching for the file's header row. It is null for JSON, which has no header row.
     */
    private final @Nullable HeaderSearch search;

    private final List<Fault> notes = new ArrayList<>();

    /**
     * The texts with which the user replaces single cells are kept here, by row number and column position, until they
     * have been applied.
     */
    private final Map<Integer, Map<Integer, String>> pendingEdits = new TreeMap<>();

    private List<Cell> headerCells = List.of();

    /** This width counts the file's columns up to the last one that has a header. */
    private int namedWidth;

    private @Nullable RaggedRows raggedRows;

    RowLoader(
            RowSource source,
            Header header,
            Recipe recipe,
            DiskStringList rows,
            ValueFormats valueFormats,
            Limits limits,
            IntConsumer progress) {
        this.source = source;
        this.header = header;
        this.recipe = recipe;
        this.mappings = new ColumnMappings(header, header.knownColumns(), recipe);
        this.rows = rows;
        this.valueFormats = valueFormats;
        this.limits = limits;
        this.progress = progress;
        this.reportRows = new ReportRowFilter(header, valueFormats, rows, this::lacksRequiredValue, this::store);
        this.search = source.headerSearch();
        recipe.edits().forEach((address, text) -> {
            CellReference cell = new CellReference(address);
            pendingEdits
                    .computeIfAbsent(cell.getRow() + 1, any -> new TreeMap<>())
                    .put((int) cell.getCol(), text);
        });
    }

    void load() throws IOException {
        if (search == null ? recipe.headerless() : search.row() == 0) {
            throw search == null
                    ? FaultBuilder.of("format.headerless")
                            .withOption("header", List.of())
                            .toException()
                    : source.emptyFileError();
        }
        valueFormats.beginPart(source);
        if (search != null && recipe.headerless()) {
            readHeader(new RawRow(
                    0,
                    IntStream.range(0, source.cellsCanShift() ? search.mostCommonWidth() : search.maxWidth())
                            .mapToObj(position -> Cell.userInput(CellReference.convertNumToColString(position)))
                            .toList()));
        }
        source.read(row -> {
            accept(row);
            return true;
        });
        notes.addAll(reportRows.finish());
        notes.addAll(source.notes());
        Optional.ofNullable(raggedRows).flatMap(RaggedRows::note).ifPresent(notes::add);
    }

    int headerRow() {
        return search == null || recipe.headerless() ? 0 : search.row();
    }

    int width() {
        return headerCells.size();
    }

    /**
     * Returns how many more cells the row has than the header, or a negative count if it ends before the last named
     * column. The result is always 0 in formats such as xlsx and JSON, where no stray delimiter can shift cells into
     * other columns.
     */
    int extraCells(RawRow row) {
        int cells = row.cells().size();
        return !source.cellsCanShift()
                ? 0
                : cells > headerCells.size() ? cells - headerCells.size() : Math.min(0, cells - namedWidth);
    }

    List<Fault> notes() {
        return List.copyOf(notes);
    }

    /**
     * Returns a fault for each of the user's edits of a single cell, such as {@code C14}, whose cell was not found
     * among the file's records.
     */
    Stream<Fault> unappliedEdits() {
        return pendingEdits.entrySet().stream()
                .flatMap(row -> row.getValue().keySet().stream()
                        .map(position -> FaultBuilder.of("not_found.cell")
                                .with("value", CellReference.convertNumToColString(position) + row.getKey())
                                .withOption("cell", List.of())
                                .build()));
    }

    private void accept(RawRow row) {
        if (search == null) {
            store(applyEdits(row));
        } else if (row.number() < headerRow()) {
            reportRows.addTitle(row);
            if (row.filledCells() >= Math.max(3, search.filledCells())) {
                notes.add(FaultBuilder.of("malformed_row.aboveHeader")
                        .with("headerRow", search.row())
                        .inRow(row.number())
                        .build());
            }
        } else if (row.number() == headerRow()) {
            readHeader(row);
        } else if (!isIgnorable(row)) {
            reportRows.accept(applyEdits(row));
        }
    }

    private void readHeader(RawRow row) {
        headerCells = List.copyOf(row.cells());
        for (Cell name : headerCells) {
            header.add(Escapes.unescape(name.text()));
            namedWidth = name.isEmpty() ? namedWidth : header.width();
        }
        raggedRows = source.cellsCanShift() ? new RaggedRows(header, row, namedWidth, recipe) : null;
    }

    private RawRow applyEdits(RawRow row) {
        Map<Integer, String> rowEdits = pendingEdits.isEmpty() ? null : pendingEdits.get(row.number());
        for (int position = 0; rowEdits != null && position < header.width(); position++) {
            String text = rowEdits.remove(position);
            if (text != null) {
                row.put(position, Cell.userInput(text), search == null ? Cell.ABSENT : Cell.EMPTY);
            }
        }
        return row;
    }

    /**
     * Returns whether a row can be skipped without a warning. That holds for an empty row, a repeated header, the end
     * of a Markdown code fence, and the end-of-file character of DOS.
     */
    private boolean isIgnorable(RawRow row) {
        return row.filledCells() == 0
                || (headerCells.size() > 1
                        && !recipe.headerless()
                        && row.cells().equals(headerCells))
                || (row.cells().size() == 1 && row.cell(0).text().matches("```|\u001a"));
    }

    private void store(RawRow row) {
        if (rows.size() == limits.rows()) {
            throw FaultBuilder.of("limit.rows").with("rows", limits.rows()).toException();
        }
        if (raggedRows != null) {
            raggedRows.normalize(row);
        }
        // A workbook omits empty cells at the end of a row, so they are added here. Otherwise the row would seem not to
        // have those columns at all, which only a JSON row can do.
        while (search != null && !source.cellsCanShift() && row.cells().size() < namedWidth) {
            row.cells().add(Cell.EMPTY);
        }
        if (extraCells(row) == 0) {
            collectFormatEvidence(row);
            decimalIds.observe(row);
        }
        try {
            rows.add(row.pack());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (rows.size() % PROGRESS_INTERVAL == 0) {
            progress.accept(rows.size());
        }
    }

    /** Passes a row's numbers and dates to format detection, and names each column that has a value but no header. */
    private void collectFormatEvidence(RawRow row) {
        for (int position = 0; position < row.cells().size(); position++) {
            if (header.column(position) == null && !row.cell(position).isEmpty()) {
                header.nameByLetter(position);
            }
        }
        for (ColumnMapping mapping : mappings.formatSensitive()) {
            Cell cell = mapping.withDefaultAndReplacement(mapping.sourceCell(row::cell));
            Set<DateOrder> orders = valueFormats.observe(cell, mapping.column().type(), row.number());
            if (cell.kind() == Cell.Kind.DATE) {
                swappedDates.observeCell(mapping.column().name(), cell, row.number());
            } else if (!orders.isEmpty()) {
                swappedDates.observeText(mapping.column().name(), cell.text(), orders);
            }
        }
    }

    private boolean lacksRequiredValue(RawRow row) {
        return mappings.all().stream()
                .anyMatch(mapping -> mapping.column().required()
                        && mapping.defaultCell() == null
                        && !mapping.positions().isEmpty()
                        && mapping.sourceCell(row::cell).isEmpty());
    }
}
