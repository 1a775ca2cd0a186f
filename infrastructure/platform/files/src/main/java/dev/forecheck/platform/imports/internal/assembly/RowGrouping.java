package dev.forecheck.platform.imports.internal.assembly;

import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.tabular.Part;
import dev.forecheck.tabular.Row;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Sightings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Which rows make up each record. Records are numbered in the order of their first rows. */
final class RowGrouping {
    static final int NONE = Integer.MAX_VALUE - 1;

    private final FileLayout layout;
    private final Sightings recordsByKey;
    private final int[] recordRows;
    private final int[] firstLines;
    private final int[] lastLines;
    private final int[] nextLines;
    private final Map<Integer, Integer> suspectedMalformedLines = new HashMap<>();
    private final int[] nextMergedRows;
    private final int[] lastMergedRows;
    private int continuedRows;
    private int size;

    /** @param byKey whether {@link #find} is needed although there are no lines to join */
    RowGrouping(FileLayout layout, boolean indexByKey, Sightings recordsByKey) {
        this.recordsByKey = recordsByKey;
        this.layout = layout;
        Part lines = layout.lines();
        int lineRowCount = lines == null ? 0 : lines.size();
        int recordRowCount = layout.isFlat() ? 0 : layout.file().size();
        this.recordRows = new int[recordRowCount + lineRowCount];
        this.firstLines = new int[lines == null ? 0 : recordRows.length];
        this.lastLines = new int[firstLines.length];
        this.nextLines = new int[lineRowCount];
        Arrays.fill(firstLines, NONE);
        this.nextMergedRows = new int[layout.valueOptions().distinct() ? recordRowCount : 0];
        this.lastMergedRows = new int[nextMergedRows.length];
        Arrays.fill(nextMergedRows, NONE);
        for (int row = 0; row < recordRowCount; row++) {
            if (layout.valueOptions().distinct()) {
                mergeByKey(row);
                continue;
            }
            if (indexByKey || lines != null) {
                FileLayout.foldedValue(layout.file().row(row), layout.keyFieldName())
                        .ifPresent(key -> recordsByKey.first(key, size));
            }
            recordRows[size++] = row;
        }
        if (lines != null) {
            joinLines(lines);
        }
    }

    int size() {
        return size;
    }

    /** The index of the record's first row in the file, or {@link #NONE} for lines without their record. */
    int recordRow(int record) {
        return recordRows[record];
    }

    /** The indexes of the further rows that {@code distinct} has merged into the record. */
    IntStream mergedRows(int record) {
        return nextMergedRows.length == 0 || recordRows[record] == NONE
                ? IntStream.empty()
                : IntStream.iterate(nextMergedRows[recordRows[record]], row -> row != NONE, row -> nextMergedRows[row]);
    }

    /** How many rows were taken as further lines of the record above them. */
    int continuedRows() {
        return continuedRows;
    }

    IntStream lines(int record) {
        return layout.lines() == null
                ? IntStream.empty()
                : IntStream.iterate(firstLines[record], line -> line != NONE, line -> nextLines[line]);
    }

    /** The first record with this folded key, or {@link #NONE}. */
    int find(String key) {
        return recordsByKey.first(key, NONE);
    }

    /** The number of a malformed row that was given to another record, but might belong to this one. */
    Optional<Integer> suspectedMalformedLine(int record) {
        return Optional.ofNullable(suspectedMalformedLines.get(record));
    }

    /** A row that says nothing about this resource is no record, and a malformed one is a record of its own. */
    private void mergeByKey(int index) {
        Row row = layout.file().row(index);
        boolean wellFormed = row.malformed().isEmpty();
        if (wellFormed && layout.hasEmptyRecordColumns(row)) {
            return;
        }
        int record = wellFormed
                ? FileLayout.foldedValue(row, layout.keyFieldName())
                        .map(key -> recordsByKey.first(key, size))
                        .orElse(size)
                : size;
        if (record == size) {
            recordRows[size++] = index;
        } else {
            nextMergedRows[lastMergedRows[record]] = index;
        }
        lastMergedRows[record] = index;
    }

    private void joinLines(Part lines) {
        int[] owners = new int[lines.size()];
        BitSet deferred = new BitSet();
        for (int line = 0; line < lines.size(); line++) {
            Row row = lines.row(line);
            boolean continues =
                    line > 0 && layout.isFlat() && row.malformed().isEmpty() && layout.hasEmptyRecordColumns(row);
            continuedRows += continues ? 1 : 0;
            if (row.malformed().isPresent() || (continues && deferred.get(line - 1))) {
                deferred.set(line);
            } else {
                owners[line] = continues
                        ? owners[line - 1]
                        : FileLayout.foldedValue(row, layout.keyFieldName())
                                .map(key -> recordsByKey.first(key, size))
                                .orElse(size);
                attach(line, owners[line]);
            }
        }
        // Their keys may have shifted, and no record may be stored with a line missing.
        deferred.stream().forEach(line -> {
            Row row = lines.row(line);
            List<Integer> candidates = row.possibly(layout.keyFieldName()).stream()
                    .map(key -> find(Keys.fold(key)))
                    .filter(record -> record != NONE)
                    .distinct()
                    .toList();
            boolean continues = line > 0
                    && layout.isFlat()
                    && (row.malformed().isEmpty()
                            || (candidates.isEmpty()
                                    && row.given(layout.keyFieldName()).isEmpty()
                                    && (layout.file().feeds(layout.keyFieldName())
                                            || layout.hasEmptyRecordColumns(row))));
            owners[line] = continues ? owners[line - 1] : candidates.isEmpty() ? size : candidates.get(0);
            attach(line, owners[line]);
            candidates.stream().skip(1).forEach(record -> suspectedMalformedLines.putIfAbsent(record, row.number()));
        });
    }

    private void attach(int line, int record) {
        if (record == size) {
            recordRows[size++] = layout.isFlat() ? line : NONE;
        }
        if (firstLines[record] == NONE) {
            firstLines[record] = line;
        } else {
            nextLines[lastLines[record]] = line;
        }
        lastLines[record] = line;
        nextLines[line] = NONE;
    }
}
