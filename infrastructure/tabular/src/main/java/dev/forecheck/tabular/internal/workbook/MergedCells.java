package dev.forecheck.tabular.internal.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.RawRow;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.util.CellReference;

/**
 * Repeats the value of a vertically merged cell in each of its rows. A spreadsheet shows the value for all of them, but
 * the file stores it only in the first.
 */
final class MergedCells {
    private static final Pattern MERGE =
            Pattern.compile("mergeCell\\s+ref=[\"']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})[\"']");

    /**
     * Merged ranges are listed after a sheet's rows, so only this many bytes at the end of the sheet are searched. That
     * is enough for about 400,000 ranges.
     */
    private static final int TAIL_BYTES = 16_000_000;

    private final Map<Integer, List<Span>> spansByFirstRow = new HashMap<>();
    private final Map<Span, Cell> activeSpans = new HashMap<>();

    /** Identifies a merged range by the position of its first column and the number of its last row. */
    private record Span(int position, int lastRow) {}

    static MergedCells of(PackagePart sheet, int headerRow) throws IOException {
        MergedCells merged = new MergedCells();
        try (InputStream in = sheet.getInputStream()) {
            IOUtils.skip(in, Math.max(0, sheet.getSize() - TAIL_BYTES));
            String tail = new String(in.readAllBytes(), ISO_8859_1);
            Matcher merge = MERGE.matcher(tail).region(Math.max(0, tail.lastIndexOf("sheetData")), tail.length());
            while (merge.find()) {
                int first = Integer.parseInt(merge.group(2));
                int last = Integer.parseInt(merge.group(3));
                if (first > headerRow && last > first) {
                    merged.spansByFirstRow
                            .computeIfAbsent(first, any -> new ArrayList<>())
                            .add(new Span(CellReference.convertColStringToIndex(merge.group(1)), last));
                }
            }
        }
        return merged;
    }

    void fill(RawRow row) {
        activeSpans.keySet().removeIf(span -> span.lastRow() < row.number());
        if (!activeSpans.isEmpty() && row.filledCells() > 0) {
            activeSpans.forEach((span, cell) -> row.put(span.position(), cell, Cell.EMPTY));
        }
        for (Span span : spansByFirstRow.getOrDefault(row.number(), List.of())) {
            if (!row.cell(span.position()).isEmpty()) {
                activeSpans.put(span, row.cell(span.position()));
            }
        }
    }
}
