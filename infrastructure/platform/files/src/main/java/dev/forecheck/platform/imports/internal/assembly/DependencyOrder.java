package dev.forecheck.platform.imports.internal.assembly;

import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.tabular.Row;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

/** Orders records so that each comes after those of the same file that it refers to, and otherwise as in the file. */
final class DependencyOrder {
    private final List<Field> references;
    private final int[][] parents;
    private final BitSet[] inCycle;
    private final int[] order;

    /** @param finder gives the record that a field's folded text refers to */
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

    /** The record at this place in the order. */
    int recordAt(int position) {
        return order[position];
    }

    /** The record of the file that this one refers to, or {@link RowGrouping#NONE}. */
    int parent(int record, String field) {
        return IntStream.range(0, parents.length)
                .filter(i -> references.get(i).name().equals(field))
                .map(i -> parents[i][record])
                .findFirst()
                .orElse(RowGrouping.NONE);
    }

    /** The fields through which the record leads back to itself. */
    List<String> cyclicFields(int record) {
        return references.isEmpty()
                ? List.of()
                : IntStream.range(0, parents.length)
                        .filter(i -> inCycle[i].get(record))
                        .mapToObj(i -> references.get(i).name())
                        .toList();
    }

    /** Depth first with a stack of its own, as a chain can be as long as the file. */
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
