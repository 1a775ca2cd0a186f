package dev.forecheck.platform.imports.internal.assembly;

import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.tabular.Row;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

/**
 * Sorts the records of an upload so that each comes after the records of the same file that it refers to, which are
 * called its parents. Apart from that, the records keep the order of the file.
 */
final class DependencyOrder {
    private final List<Field> references;

    /**
     * This table holds the index of the referenced record, first by reference field and then by the referring record.
     */
    private final int[][] parents;

    private final BitSet[] inCycle;
    private final int[] order;

    /**
     * Resolves the references between the records of an upload, and sorts the records.
     *
     * @param references the fields by which a record can refer to another record of the same resource
     * @param findReferencedRecord a function from a field's name and its normalized text to the index of the record
     *     that it refers to, or to {@link RowGrouping#NONE}
     */
    DependencyOrder(
            FileLayout layout,
            RowGrouping grouping,
            List<Field> references,
            ToIntBiFunction<String, String> findReferencedRecord) {
        this.references = references;
        this.parents = new int[references.size()][grouping.size()];
        this.inCycle = references.stream().map(any -> new BitSet()).toArray(BitSet[]::new);
        this.order = new int[grouping.size()];
        for (int record = 0; !references.isEmpty() && record < grouping.size(); record++) {
            int recordRow = grouping.recordRow(record);
            Optional<Row> row = recordRow == RowGrouping.NONE
                    ? Optional.empty()
                    : Optional.of(layout.file().row(recordRow))
                            .filter(candidate -> candidate.malformed().isEmpty());
            for (int i = 0; i < parents.length; i++) {
                String field = references.get(i).name();
                parents[i][record] = row.flatMap(candidate -> FileLayout.foldedValue(candidate, field))
                        .map(text -> findReferencedRecord.applyAsInt(field, text))
                        .orElse(RowGrouping.NONE);
            }
        }
        sort();
    }

    /** Returns the index of the record that stands at this position in the sorted order. */
    int recordAt(int position) {
        return order[position];
    }

    /**
     * Returns the index of the record in the file that a record refers to through this field, or
     * {@link RowGrouping#NONE}.
     */
    int parent(int record, String field) {
        return IntStream.range(0, parents.length)
                .filter(i -> references.get(i).name().equals(field))
                .map(i -> parents[i][record])
                .findFirst()
                .orElse(RowGrouping.NONE);
    }

    /**
     * Returns the names of the record's reference fields that are part of a cycle, and so lead back to the record
     * itself.
     */
    List<String> cyclicFields(int record) {
        return references.isEmpty()
                ? List.of()
                : IntStream.range(0, parents.length)
                        .filter(i -> inCycle[i].get(record))
                        .mapToObj(i -> references.get(i).name())
                        .toList();
    }

    /**
     * Sorts the records topologically with a depth-first search, and marks the cycles that it finds. It uses an
     * explicit stack instead of recursion, because a chain of references can be as long as the file.
     */
    private void sort() {
        int[] path = new int[order.length];
        byte[] referencesFollowed = new byte[order.length];
        BitSet seen = new BitSet();
        BitSet onPath = new BitSet();
        int ordered = 0;
        for (int start = seen.nextClearBit(0); start < order.length; start = seen.nextClearBit(start)) {
            int depth = 0;
            path[0] = start;
            while (depth >= 0) {
                int record = path[depth];
                seen.set(record);
                onPath.set(record);
                if (referencesFollowed[record] == parents.length) {
                    order[ordered++] = record;
                    onPath.clear(record);
                    depth--;
                    continue;
                }
                int parent = parents[referencesFollowed[record]++][record];
                if (parent != RowGrouping.NONE && onPath.get(parent)) {
                    int step = depth;
                    do {
                        inCycle[referencesFollowed[path[step]] - 1].set(path[step]);
                    } while (path[step--] != parent);
                } else if (parent != RowGrouping.NONE && !seen.get(parent)) {
                    path[++depth] = parent;
                }
            }
        }
    }
}
