package dev.forecheck.platform.imports.internal.layout;

import dev.forecheck.platform.imports.PricedLines;
import dev.forecheck.platform.imports.internal.options.ImportColumns;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.tabular.Part;
import dev.forecheck.tabular.Row;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Describes a column of an uploaded file that the import does not store, although it may affect a value that is stored,
 * as a column of currencies does. A column that the {@code map} option ignores on purpose never counts as one.
 *
 * @param partName the name of the multipart part that has the column
 * @param meaning what the column seems to hold
 */
public record IgnoredColumn(String partName, String header, int position, Meaning meaning) {
    /** This many rows are read to tell whether a column holds currencies. */
    private static final int SAMPLE_ROWS = 100;

    /** Says what an ignored column seems to hold. */
    public sealed interface Meaning {}

    /**
     * Says that the header of an ignored column suggests that the column holds the values of this field.
     *
     * @param target the field that {@code map} would name, which is {@code amount} if a price is derived from that
     */
    public record ValuesOf(Field field, String target) implements Meaning {}

    /**
     * Says that an ignored column holds the currency of each row's amounts. {@code first} is the first currency that
     * the column names.
     */
    public record Currencies(String first) implements Meaning {}

    /**
     * Finds the columns of one uploaded file that the import ignores, but that seem to hold a field's values or the
     * currency of the amounts. {@code proposals} has the field that the header at each position suggests.
     */
    static List<IgnoredColumn> find(FileLayout layout, String partName, Part part, Map<Integer, String> proposals) {
        Set<String> ignored = Set.copyOf(part.ignored());
        List<Row> sample = storesMoney(layout) && !ignored.isEmpty()
                ? IntStream.range(0, Math.min(SAMPLE_ROWS, part.size()))
                        .mapToObj(part::row)
                        .toList()
                : List.of();
        List<IgnoredColumn> found = new ArrayList<>();
        part.named().forEach(position -> {
            String header = part.headers().get(position);
            if (ignored.contains(header) && layout.request().mappedField(header).isEmpty()) {
                Optional.ofNullable(proposals.get(position))
                        .flatMap(proposal -> valuesOf(layout, proposal))
                        .or(() -> currencies(sample, position))
                        .ifPresent(meaning -> found.add(new IgnoredColumn(partName, header, position, meaning)));
            }
        });
        return found;
    }

    /** Returns the text that a row has in this column. */
    public String textIn(Row row) {
        return Keys.trim(row.text(position));
    }

    /**
     * Returns the warning together with its location in the upload, which is this ignored column's cell in the given
     * row.
     */
    public ImportFinding finding(Row row, Violation warning) {
        String field = meaning instanceof ValuesOf values ? values.field().name() : null;
        return new ImportFinding(partName, row.number(), header, field, warning.param("column", header), textIn(row));
    }

    private static Optional<Meaning> valuesOf(FileLayout layout, String proposal) {
        String target = proposal.replaceFirst(":.*", "");
        return layout.field(target.equals(PricedLines.AMOUNT) ? PricedLines.PRICE : target)
                .map(field -> new ValuesOf(field, target));
    }

    /**
     * Decides that an ignored column holds currencies if most of its filled cells in the sample name one. Not all have
     * to, because the others may hold a placeholder.
     */
    private static Optional<Meaning> currencies(List<Row> sample, int position) {
        List<Row> filled = sample.stream()
                .filter(row -> row.malformed().isEmpty() && !row.text(position).isBlank())
                .toList();
        List<String> currencies =
                filled.stream().flatMap(row -> row.currency(position).stream()).toList();
        return 2 * currencies.size() > filled.size()
                ? Optional.of(new Currencies(currencies.get(0)))
                : Optional.empty();
    }

    private static boolean storesMoney(FileLayout layout) {
        return layout.pricing().isPresent()
                || Stream.concat(layout.recordFields().stream(), layout.lineFields().stream())
                        .anyMatch(field -> field.kind() == Field.Kind.DECIMAL && !ImportColumns.isFraction(field));
    }
}
