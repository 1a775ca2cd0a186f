package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.Limits;
import dev.forecheck.tabular.internal.faults.ReadException;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.HeaderSearch;
import dev.forecheck.tabular.internal.table.RawRow;
import dev.forecheck.tabular.internal.table.RowSource;
import dev.forecheck.tabular.internal.table.RowTally;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.jspecify.annotations.Nullable;

/**
 * Reads one sheet of an xlsx, xls or ods workbook. That is the sheet which the user asked for, or else the visible
 * sheet whose header best matches the expected columns.
 */
public final class WorkbookSource implements RowSource {
    private final Workbook workbook;
    private final Header header;
    private final SheetChoice choice;
    private final RowTally hiddenRows = new RowTally();

    /** Stands for a step that parses a workbook, and so can fail in any way if the file is damaged. */
    private interface Parsing<T> {
        T run() throws IOException, XMLStreamException, OpenXML4JException;
    }

    private WorkbookSource(Workbook workbook, Header header, @Nullable String sheet) {
        this.workbook = workbook;
        this.header = header;
        this.choice = SheetChoice.of(workbook.sheets(), sheet, header, this::searchHeader);
    }

    /** Returns whether the first bytes of a file, read as Latin-1, are those of a container that workbooks use. */
    public static boolean recognises(String signature) {
        return isZip(signature) || signature.startsWith("\u00d0\u00cf\u0011\u00e0");
    }

    public static WorkbookSource open(
            Path file, String signature, Header header, @Nullable String sheet, Limits limits, Path scratch)
            throws IOException {
        Workbook workbook = parse(() -> {
            if (!isZip(signature)) {
                return XlsWorkbook.open(file, limits, scratch);
            }
            return ZipValidator.validate(file, limits) == ZipValidator.Content.OPEN_DOCUMENT
                    ? OdsWorkbook.open(file, limits)
                    : XlsxWorkbook.open(file, limits, scratch);
        });
        try {
            return parse(() -> new WorkbookSource(workbook, header, sheet));
        } catch (ReadException e) {
            workbook.close();
            throw e;
        }
    }

    @Override
    public Map<String, String> detected() {
        return Map.of(
                "format",
                workbook.format(),
                "sheet",
                workbook.sheets().get(choice.index()).name());
    }

    @Override
    public HeaderSearch headerSearch() {
        return choice.search();
    }

    @Override
    public List<Fault> notes() {
        return Stream.concat(choice.notes().stream(), hiddenRows.note("ambiguous.hiddenRows").stream())
                .toList();
    }

    @Override
    public boolean impliesDecimalPoint() {
        return false;
    }

    @Override
    public void read(Predicate<RawRow> rowHandler) throws IOException {
        int headerRow = header.isAbsent() ? 0 : choice.search().row();
        RowBuilder builder = new RowBuilder(header, parse(() -> {
            MergedCells merged = new MergedCells(headerRow);
            workbook.findMergedCells(choice.index(), merged);
            return merged;
        }));
        read(choice.index(), builder, row -> {
            if (builder.isHidden() && row.number() > headerRow && row.filledCells() > 0) {
                hiddenRows.add(row.number());
            }
            return rowHandler.test(row);
        });
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    private HeaderSearch searchHeader(int sheet) {
        HeaderSearch search = new HeaderSearch(header);
        try {
            read(sheet, new RowBuilder(header, new MergedCells(Integer.MAX_VALUE)), search);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return search;
    }

    /**
     * Passes each row of a sheet to the row handler. {@link #parse} reports unexpected exceptions as a damaged
     * workbook, so the handler is called outside it: an exception from the handler does not mean that the file is
     * damaged.
     */
    private void read(int sheet, RowBuilder builder, Predicate<RawRow> rowHandler) throws IOException {
        try (Workbook.SheetReader reader = parse(() -> workbook.open(sheet))) {
            boolean wanted = true;
            while (wanted && parse(() -> reader.readRow(builder))) {
                wanted = rowHandler.test(builder.build());
            }
        }
    }

    private static <T> T parse(Parsing<T> step) {
        try {
            return step.run();
        } catch (IOException | XMLStreamException | OpenXML4JException | RuntimeException e) {
            throw e instanceof ReadException known ? known : Workbook.damaged();
        }
    }

    private static boolean isZip(String signature) {
        return signature.startsWith("PK\3\4") || signature.startsWith("PK\5\6");
    }
}
