package dev.forecheck.platform.imports;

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
final class Grouping {
    static final int NONE = Integer.MAX_VALUE - 1;

    private final Layout layout;
    private final Sightings keys = new Sightings();
    private final int[] heads;
    private final int[] firstLines;
    private final int[] lastLines;
    private final int[] nextLines;
    private final Map<Integer, Integer> doubted = new HashMap<>();
    private int size;

    /** @param byKey whether {@link #find} is needed although there are no lines to join */
    Grouping(Layout layout, boolean byKey) {
        this.layout = layout;
        Part lines = layout.lines();
        int lineRows = lines == null ? 0 : lines.size();
        int ownRows = layout.flat() ? 0 : layout.file().size();
        this.heads = new int[ownRows + lineRows];
        this.firstLines = new int[lines == null ? 0 : heads.length];
        this.lastLines = new int[firstLines.length];
        this.nextLines = new int[lineRows];
        Arrays.fill(firstLines, NONE);
        for (int row = 0; row < ownRows; row++) {
            if (byKey || lines != null) {
                Layout.folded(layout.file().row(row), layout.key()).ifPresent(key -> keys.first(key, size));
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

    private void join(Part lines) {
        BitSet malformed = new BitSet();
        for (int line = 0; line < lines.size(); line++) {
            Row row = lines.row(line);
            if (row.malformed().isPresent()) {
                malformed.set(line);
            } else {
                attach(
                        line,
                        Layout.folded(row, layout.key())
                                .map(key -> keys.first(key, size))
                                .orElse(size));
            }
        }
        // Their keys may have shifted, and no record may be stored with a line missing.
        malformed.stream().forEach(line -> {
            Row row = lines.row(line);
            List<Integer> owners = row.possibly(layout.key()).stream()
                    .map(key -> find(Keys.fold(key)))
                    .filter(record -> record != NONE)
                    .distinct()
                    .toList();
            attach(line, owners.isEmpty() ? size : owners.get(0));
            owners.stream().skip(1).forEach(record -> doubted.putIfAbsent(record, row.number()));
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
