package dev.forecheck.tabular;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.RawRow;
import dev.forecheck.tabular.internal.values.CellParser;
import dev.forecheck.tabular.internal.values.Numbers;
import dev.forecheck.tabular.internal.values.Values;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A row of a {@link Part}. Read its values only after {@link Reading#settle}. */
public final class Row {
    private final RawRow raw;
    private final RowLoader loader;
    private final int extraCells;

    Row(RawRow raw, RowLoader loader) {
        this.raw = raw;
        this.loader = loader;
        this.extraCells = loader.extraCells(raw);
    }

    /** The row that a spreadsheet shows; the position in a JSON array; the line in JSON Lines. */
    public int number() {
        return raw.number();
    }

    /** Present if the row has too many or too few cells, so that its values cannot be trusted. */
    public Optional<Fault> malformed() {
        return extraCells == 0
                ? Optional.empty()
                : Optional.of(FaultBuilder.of(extraCells > 0 ? "malformed_row.long" : "malformed_row.short")
                        .with("cells", raw.cells().size())
                        .with("columns", loader.width())
                        .inRow(number())
                        .build());
    }

    /** After the {@link Recipe}. */
    public Value value(String column) {
        ColumnMapping mapping = loader.mappings.of(column);
        return mapping == null || !mapping.isProvided()
                ? Values.ABSENT
                : mapping.read(
                        loader.swappedDates.swapBack(column, mapping.sourceCell(raw::cell)), loader.valueFormats);
    }

    /** What the recipe makes of a member of an object inside this row. Missing if it leaves that as it is. */
    public Value value(String column, JsonNode member) {
        ColumnMapping mapping = loader.mappings.of(column);
        if (mapping == null) {
            return Values.ABSENT;
        }
        Cell original = Cell.of(member);
        Cell source = loader.recipe.templates().containsKey(column)
                ? mapping.sourceCell(raw::cell)
                : loader.mappings.clearIfEmptyMarker(original);
        return mapping.withDefaultAndReplacement(source).equals(original) && !mapping.percent()
                ? Values.ABSENT
                : mapping.read(source, loader.valueFormats);
    }

    /** The text that the row itself has for this column, before a default or a replacement. A constant is none. */
    public Optional<String> given(String column) {
        ColumnMapping mapping = loader.mappings.of(column);
        Cell cell = mapping == null || mapping.positions().isEmpty() ? Cell.ABSENT : mapping.sourceCell(raw::cell);
        return cell.hasNoValue() ? Optional.empty() : Optional.of(cell.unescapedText());
    }

    /** Whether a default stands in for a column that this row does not have at all. */
    public boolean lacks(String column) {
        ColumnMapping mapping = loader.mappings.of(column);
        return mapping != null
                && mapping.defaultCell() != null
                && mapping.sourceCell(raw::cell).kind() == Cell.Kind.ABSENT;
    }

    /** Each number that the cell can be read as, for a column that is only {@link Recipe#compared}. */
    public List<BigDecimal> readings(String column) {
        ColumnMapping mapping = loader.mappings.of(column);
        return mapping == null
                ? List.of()
                : CellParser.possibleNumbers(mapping.withDefaultAndReplacement(mapping.sourceCell(raw::cell)));
    }

    /** The texts that might belong to this column in a malformed row, the unshifted one first. */
    public List<String> possibly(String column) {
        ColumnMapping mapping = loader.mappings.of(column);
        if (mapping == null) {
            return List.of();
        }
        boolean inFirstColumn = mapping.positions().stream().allMatch(position -> position == 0);
        return IntStream.rangeClosed(0, inFirstColumn ? 0 : Math.abs(extraCells))
                .mapToObj(shift ->
                        mapping.sourceCell(position -> raw.cell(position + Integer.signum(extraCells) * shift)))
                .map(cell -> mapping.withDefaultAndReplacement(cell).unescapedText())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** The cell under the header at this position, as the file has it. */
    public String text(int position) {
        return raw.cell(position).unescapedText();
    }

    public String excerpt(int position, int length) {
        return Fault.shortened(text(position), length);
    }

    /** The cell for a {@link TableWriter}: its value if it could be read, or else its text. The same recipe fits it. */
    public JsonNode copy(int position) {
        Column column = loader.header.column(position);
        Cell cell = raw.cell(position);
        if (extraCells != 0 || column == null || column.type() == Column.Type.JSON) {
            return TextNode.valueOf(text(position));
        }
        ColumnMapping mapping = requireNonNull(loader.mappings.of(column.name()));
        Value value =
                CellParser.parse(loader.swappedDates.swapBack(column.name(), cell), column.type(), loader.valueFormats);
        if (value.fault() != null
                && column.isNumeric()
                && mapping.withDefaultAndReplacement(cell).equals(cell)) {
            return TextNode.valueOf(loader.valueFormats.withDecimalPoints(text(position)));
        }
        if (value.json().isMissingNode()
                || value.fault() != null
                || (!value.given() && value.note() != null)
                || loader.recipe.compared().contains(column.name())
                || (!cell.hasNoValue()
                        && !mapping.withDefaultAndReplacement(loader.mappings.clearIfEmptyMarker(cell))
                                .equals(cell))) {
            return TextNode.valueOf(cell.hasNoValue() ? "" : text(position));
        }
        return mapping.percent() && cell.hasPercentSign()
                ? Numbers.toValue(value.json().decimalValue().scaleByPowerOfTen(2))
                        .json()
                : value.json();
    }

    public int cells() {
        return raw.cells().size();
    }
}
