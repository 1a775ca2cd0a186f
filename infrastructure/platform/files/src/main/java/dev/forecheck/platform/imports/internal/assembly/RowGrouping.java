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
    private final Sightings keys;
    private final int[] heads;
    private final int[] firstLines;
    private final int[] lastLines;
    private final int[] nextLines;
    private final Map<Integer, Integer> doubted = new HashMap<>();
    private final int[] nextRepeats;
    private final int[] lastRepeats;
    private int continued;
    private int size;

    /** @param byKey whether {@link #find} is needed although there are no lines to join */
    RowGrouping(FileLayout layout, boolean byKey, Sightings keys) {
        this.keys = keys;
        this.layout = layout;
        Part lines = layout.lines();
        int lineRows = lines == null ? 0 : lines.size();
        int ownRows = layout.flat() ? 0 : layout.file().size();
        this.heads = new int[ownRows + lineRows];
        this.firstLines = new int[lines == null ? 0 : heads.length];
        this.lastLines = new int[firstLines.length];
        this.nextLines = new int[lineRows];
        Arrays.fill(firstLines, NONE);
        this.nextRepeats = new int[layout.shaping().distinct() ? ownRows : 0];
        this.lastRepeats = new int[nextRepeats.length];
        Arrays.fill(nextRepeats, NONE);
        for (int row = 0; row < ownRows; row++) {
            if (layout.shaping().distinct()) {
                merge(row);
                continue;
            }
            if (byKey || lines != null) {
                FileLayout.folded(layout.file().row(row), layout.key()).ifPresent(key -> keys.first(key, size));
            }
            heads[size++] = row;
        }
        if (lines != null) {
            join(lines);
        }
    }

    int size() {
        return size;
    }

    /** The index of the record's first row in the file, or {@link #NONE} for lines without their record. */
    int head(int record) {
        return heads[record];
    }

    /** The indexes of the further rows that {@code distinct} has merged into the record. */
    IntStream repeats(int record) {
        return nextRepeats.length == 0 || heads[record] == NONE
                ? IntStream.empty()
                : IntStream.iterate(nextRepeats[heads[record]], row -> row != NONE, row -> nextRepeats[row]);
    }

    /** How many rows were taken as further lines of the record above them. */
    int continued() {
        return continued;
    }

    IntStream lines(int record) {
        return layout.lines() == null
                ? IntStream.empty()
                : IntStream.iterate(firstLines[record], line -> line != NONE, line -> nextLines[line]);
    }

    /** The first record with this folded key, or {@link #NONE}. */
    int find(String key) {
        return keys.first(key, NONE);
    }

    /** The number of a malformed row that was given to another record, but might belong to this one. */
    Optional<Integer> doubt(int record) {
        return Optional.ofNullable(doubted.get(record));
    }

    /** A row that says nothing about this resource is no record, and a malformed one is a record of its own. */
    private void merge(int index) {
        Row row = layout.file().row(index);
        boolean sound = row.malformed().isEmpty();
        if (sound && layout.leavesOwnEmpty(row)) {
            return;
        }
        int record = sound
                ? FileLayout.folded(row, layout.key())
                        .map(key -> keys.first(key, size))
                        .orElse(size)
                : size;
        if (record == size) {
            heads[size++] = index;
        } else {
            nextRepeats[lastRepeats[record]] = index;
        }
        lastRepeats[record] = index;
    }

    private void join(Part lines) {
        int[] owners = new int[lines.size()];
        BitSet doubtful = new BitSet();
        for (int line = 0; line < lines.size(); line++) {
            Row row = lines.row(line);
            boolean continues = line > 0 && layout.flat() && row.malformed().isEmpty() && layout.leavesOwnEmpty(row);
            continued += continues ? 1 : 0;
            if (row.malformed().isPresent() || (continues && doubtful.get(line - 1))) {
                doubtful.set(line);
            } else {
                owners[line] = continues
                        ? owners[line - 1]
                        : FileLayout.folded(row, layout.key())
                                .map(key -> keys.first(key, size))
                                .orElse(size);
                attach(line, owners[line]);
            }
        }
        // Their keys may have shifted, and no record may be stored with a line missing.
        doubtful.stream().forEach(line -> {
            Row row = lines.row(line);
            List<Integer> named = row.possibly(layout.key()).stream()
                    .map(key -> find(Keys.fold(key)))
                    .filter(record -> record != NONE)
                    .distinct()
                    .toList();
            boolean continues = line > 0
                    && layout.flat()
                    && (row.malformed().isEmpty()
                            || (named.isEmpty()
                                    && row.given(layout.key()).isEmpty()
                                    && (layout.file().feeds(layout.key()) || layout.leavesOwnEmpty(row))));
            owners[line] = continues ? owners[line - 1] : named.isEmpty() ? size : named.get(0);
            attach(line, owners[line]);
            named.stream().skip(1).forEach(record -> doubted.putIfAbsent(record, row.number()));
        });
    }

    private void attach(int line, int record) {
        if (record == size) {
            heads[size++] = layout.flat() ? line : NONE;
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
