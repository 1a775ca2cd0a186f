package dev.forecheck.tabular;

import static java.util.Objects.requireNonNull;

import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.names.FullName;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.Templates;
import dev.forecheck.tabular.internal.values.CellParser;
import dev.forecheck.tabular.internal.values.ValueFormats;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds the {@link ColumnMapping} of each expected column. The mappings are rebuilt whenever the header grows, because
 * in JSON any row can introduce a new column.
 */
final class ColumnMappings {

    private final Header header;
    private final List<Column> columns;
    private final Recipe recipe;
    private final Map<String, ColumnMapping> byColumn = new HashMap<>();
    private List<ColumnMapping> formatSensitive = List.of();
    private int headerWidth = -1;

    /**
     * A full name is split into two columns. Only the one named here carries the warning about a doubtful split, so
     * that the warning is reported once.
     */
    private @Nullable String columnWithNameNote;

    /** The most recent full name is kept with its split, which both name columns and the warning need in turn. */
    private Map.@Nullable Entry<String, FullName> latestSplit;

    ColumnMappings(Header header, List<Column> columns, Recipe recipe) {
        this.header = header;
        this.columns = columns;
        this.recipe = recipe;
    }

    @Nullable
    ColumnMapping of(String column) {
        rebuildIfHeaderGrew();
        return byColumn.get(column);
    }

    Collection<ColumnMapping> all() {
        rebuildIfHeaderGrew();
        return byColumn.values();
    }

    /** Returns the mappings of the number and date columns whose values are used to detect the file's formats. */
    List<ColumnMapping> formatSensitive() {
        rebuildIfHeaderGrew();
        return formatSensitive;
    }

    /** Returns a warning if this column takes its value from a full name whose split is doubtful, and otherwise null. */
    @Nullable
    Fault nameNote(String column, IntFunction<Cell> row) {
        if (!column.equals(columnWithNameNote)) {
            return null;
        }
        ColumnMapping fullName = requireNonNull(byColumn.get(Recipe.FULL_NAME));
        Cell cell = fullName.withDefaultAndReplacement(fullName.sourceCell(row));
        return isName(cell) ? split(cell.unescapedText()).note(cell.unescapedText()) : null;
    }

    /**
     * Returns an empty cell if the user has listed the cell's text as meaning no value ({@code Recipe.empty}), and
     * otherwise the cell itself.
     */
    Cell clearIfEmptyMarker(Cell cell) {
        return recipe.empty().isEmpty() || !recipe.empty().contains(Cell.trim(cell.amount())) ? cell : Cell.EMPTY;
    }

    /**
     * Returns a fault for each constant, default or replacement that the user gave for a column and that cannot be
     * parsed as that column's type.
     */
    Stream<Fault> invalidConstants(ValueFormats valueFormats) {
        return all().stream()
                .flatMap(mapping -> Stream.of(
                                parseFaults(
                                        "set",
                                        mapping,
                                        Stream.of(mapping)
                                                .filter(any ->
                                                        mapping.positions().isEmpty())
                                                .map(any -> mapping.withDefaultAndReplacement(
                                                        mapping.sourceCell(none -> Cell.ABSENT)))
                                                .filter(any -> mapping.source() != null),
                                        valueFormats),
                                parseFaults(
                                        "default",
                                        mapping,
                                        Stream.ofNullable(mapping.defaultCell())
                                                .map(mapping::withDefaultAndReplacement),
                                        valueFormats),
                                parseFaults("replace", mapping, mapping.replacements().values().stream(), valueFormats))
                        .flatMap(Function.identity()));
    }

    private static Stream<Fault> parseFaults(
            String option, ColumnMapping mapping, Stream<Cell> cells, ValueFormats valueFormats) {
        return cells.flatMap(cell -> Stream.ofNullable(
                        CellParser.parse(cell, mapping.column().type(), valueFormats)
                                .fault()))
                .map(fault -> FaultBuilder.from(fault)
                        .with("field", mapping.column().name())
                        .withOption(option, List.of())
                        .build());
    }

    private void rebuildIfHeaderGrew() {
        if (headerWidth == header.width()) {
            return;
        }
        headerWidth = header.width();
        columnWithNameNote = null;
        columns.forEach(column -> byColumn.put(column.name(), ownMapping(column)));
        ColumnMapping fullName = byColumn.get(Recipe.FULL_NAME);
        if (fullName != null && fullName.isProvided()) {
            for (String name : Recipe.NAME_PARTS) {
                ColumnMapping own = byColumn.get(name);
                if (own != null && (own.source() == null || isExplicitlyMapped(fullName))) {
                    boolean first = Recipe.NAME_PARTS.indexOf(name) == 0;
                    byColumn.put(
                            name,
                            createMapping(own.column(), fullName.positions(), row -> namePart(fullName, row, first)));
                    columnWithNameNote = name;
                }
            }
        }
        formatSensitive = columns.stream()
                .filter(column -> column.type() == Column.Type.DATE || column.isNumeric())
                .filter(column -> !recipe.compared().contains(column.name()))
                .map(column -> requireNonNull(byColumn.get(column.name())))
                .filter(ColumnMapping::isProvided)
                .toList();
    }

    private boolean isExplicitlyMapped(ColumnMapping mapping) {
        return recipe.templates().containsKey(mapping.column().name())
                || mapping.positions().stream()
                        .anyMatch(position -> header.isMapped(header.names().get(position)));
    }

    /**
     * Maps an expected column to the template that the user gave for its value, such as <code>{First} {Last}</code>, or
     * else to the file's header for it. Splitting a full name is not considered here.
     */
    private ColumnMapping ownMapping(Column column) {
        Template template = recipe.templates().get(column.name());
        List<Integer> templatePositions = template == null
                ? List.of()
                : template.columns().stream().map(header::positionOfHeader).toList();
        if (template != null && templatePositions.isEmpty()) {
            Cell constant = constant(column, template.literals().get(0));
            return createMapping(column, templatePositions, row -> constant);
        }
        // The user's template for a column's value is ignored if this file has none of the headers that it names. It
        // may be meant for another file of the same import, as when both files have the key that the template builds.
        if (template != null && templatePositions.stream().anyMatch(position -> position >= 0)) {
            return createMapping(
                    column,
                    templatePositions.stream().filter(position -> position >= 0).toList(),
                    row -> Templates.fill(
                            template,
                            templatePositions.stream()
                                    .map(position -> clearIfEmptyMarker(row.apply(position)))
                                    .toList()));
        }
        int position = header.position(column.name());
        return position < 0
                ? createMapping(column, List.of(), null)
                : createMapping(column, List.of(position), row -> clearIfEmptyMarker(row.apply(position)));
    }

    private ColumnMapping createMapping(
            Column column, List<Integer> positions, @Nullable Function<IntFunction<Cell>, Cell> source) {
        String defaultText = recipe.defaults().get(column.name());
        Map<String, Cell> replacements = new HashMap<>();
        recipe.replacements()
                .getOrDefault(column.name(), Map.of())
                .forEach((from, to) -> replacements.put(ColumnMapping.foldCase(from), constant(column, to)));
        boolean percent = recipe.percent().contains(column.name())
                || (recipe.shares().contains(column.name())
                        && positions.size() == 1
                        && Cell.userInput(header.names().get(positions.get(0))).hasPercentSign());
        return new ColumnMapping(
                column,
                positions,
                source,
                defaultText == null ? null : constant(column, defaultText),
                replacements,
                percent);
    }

    /**
     * Turns a constant, default or replacement that the user gave as text into a cell. A number with a decimal point,
     * such as 1.5, means the same in every file, whatever decimal separator the file uses.
     */
    private static Cell constant(Column column, String text) {
        String trimmed = Cell.trim(text);
        if (column.isNumeric() && trimmed.matches("-?[0-9]+(\\.[0-9]+)?")) {
            return new Cell(Cell.Kind.NUMBER, trimmed);
        }
        return column.type() == Column.Type.JSON ? Cell.userInput(trimmed) : new Cell(Cell.Kind.LITERAL, trimmed);
    }

    /** Returns the first or the last name from a row's full name. A cell that holds no name is returned as it is. */
    private Cell namePart(ColumnMapping fullName, IntFunction<Cell> row, boolean first) {
        Cell cell = fullName.withDefaultAndReplacement(fullName.sourceCell(row));
        if (!isName(cell)) {
            return cell;
        }
        FullName name = split(cell.unescapedText());
        return new Cell(Cell.Kind.LITERAL, first ? name.first() : name.last());
    }

    private FullName split(String fullName) {
        Map.Entry<String, FullName> known = latestSplit;
        if (known == null || !known.getKey().equals(fullName)) {
            known = Map.entry(fullName, FullName.split(fullName, recipe.nameOrder()));
            latestSplit = known;
        }
        return known.getValue();
    }

    private static boolean isName(Cell cell) {
        return !cell.hasNoValue() && !cell.isError() && cell.text().length() <= Cell.MAX_LENGTH;
    }
}
