package dev.forecheck.platform.imports.internal.assembly;

import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.imports.internal.options.NameMatch;
import dev.forecheck.platform.storage.Lookalikes;
import dev.forecheck.tabular.Row;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Sightings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Indexes the records of an upload by name or e-mail address, so that other records of the same upload can refer to
 * them with the {@code match} option.
 */
final class NameIndex {
    private final NameMatch match;
    private final Sightings firstByName;

    /**
     * For the first record that has a name, this array holds the index of another record with the same name, if there
     * is one.
     */
    private final int[] secondWithSameName;

    NameIndex(FileLayout layout, RowGrouping grouping, NameMatch match, Sightings firstByName) {
        this.firstByName = firstByName;
        this.match = match;
        this.secondWithSameName = new int[grouping.size()];
        Arrays.fill(secondWithSameName, RowGrouping.NONE);
        for (int record = 0; record < grouping.size(); record++) {
            Row row = grouping.recordRow(record) == RowGrouping.NONE
                    ? null
                    : layout.file().row(grouping.recordRow(record));
            List<String> nameParts = row == null || row.malformed().isPresent()
                    ? List.of()
                    : match.targetFields().stream()
                            .flatMap(field -> Stream.ofNullable(
                                    row.value(field.name()).json().textValue()))
                            .toList();
            int first = nameParts.size() == match.targetFields().size()
                    ? firstByName.first(Keys.fold(Lookalikes.singleSpaced(String.join(" ", nameParts))), record)
                    : record;
            if (first != record) {
                secondWithSameName[first] = record;
            }
        }
    }

    /**
     * Returns the indexes of the records that have this name. At most two are returned, which is enough to show that
     * the name is ambiguous.
     */
    IntStream find(String text) {
        return match.spellings(text).stream()
                .mapToInt(name -> firstByName.first(Keys.fold(name), RowGrouping.NONE))
                .filter(first -> first != RowGrouping.NONE)
                .flatMap(first -> IntStream.of(first, secondWithSameName[first]))
                .filter(record -> record != RowGrouping.NONE)
                .distinct()
                .limit(2);
    }
}
