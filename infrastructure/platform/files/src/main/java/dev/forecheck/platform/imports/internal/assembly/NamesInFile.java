package dev.forecheck.platform.imports.internal.assembly;

import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.imports.internal.options.NameMatch;
import dev.forecheck.tabular.Row;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Sightings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The upload's own records by the name or address that its other records use for them. */
final class NamesInFile {
    private final NameMatch match;
    private final Sightings names;

    /** For the first record of a name, a second one. */
    private final int[] namesakes;

    NamesInFile(FileLayout layout, RowGrouping records, NameMatch match, Sightings names) {
        this.names = names;
        this.match = match;
        this.namesakes = new int[records.size()];
        Arrays.fill(namesakes, RowGrouping.NONE);
        for (int record = 0; record < records.size(); record++) {
            Row row = records.head(record) == RowGrouping.NONE
                    ? null
                    : layout.file().row(records.head(record));
            List<String> parts = row == null || row.malformed().isPresent()
                    ? List.of()
                    : match.targetFields().stream()
                            .flatMap(field -> Stream.ofNullable(
                                    row.value(field.name()).json().textValue()))
                            .toList();
            int first = parts.size() == match.targetFields().size()
                    ? names.first(Keys.fold(String.join(" ", parts)), record)
                    : record;
            if (first != record) {
                namesakes[first] = record;
            }
        }
    }

    /** None, one, or two of several. */
    IntStream find(String text) {
        int first = names.first(Keys.fold(match.spelling(text)), RowGrouping.NONE);
        return first == RowGrouping.NONE
                ? IntStream.empty()
                : IntStream.of(first, namesakes[first]).filter(record -> record != RowGrouping.NONE);
    }
}
