package dev.forecheck.tabular;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.RawRow;
import dev.forecheck.tabular.internal.values.CellParser;
import dev.forecheck.tabular.internal.values.NumberText;
import dev.forecheck.tabular.internal.values.Numbers;
import dev.forecheck.tabular.internal.values.Values;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives access to one data row of a file ({@link Part}). Read its values only after {@link Reading#settle} has decided
 * the number and date formats.
 */
public final class Row {
    private final RawRow raw;
    private final RowLoader loader;
    private final int extraCells;

    Row(RawRow raw, RowLoader loader) {
        this.raw = raw;
        this.loader = loader;
        this.extraCells = loader.extraCells(raw);
    }

    /**
     * Returns the number by which a user finds this row, counted from 1. It is the row number that a spreadsheet shows,
     * the position in a JSON array, or the line in JSON Lines.
     */
    public int number() {
        return raw.number();
    }

    /** Returns a fault if the row has too many or too few cells, in which case its values cannot be trusted. */
    public Optional<Fault> malformed() {
        return extraCells == 0
                ? Optional.empty()
                : Optional.of(FaultBuilder.of(extraCells > 0 ? "malformed_row.long" : "malformed_row.short")
                        .with("cells", raw.cells().size())
                        .with("columns", loader.width())
                        .inRow(number())
                        .build());
    }

    /**
     * Returns this row's value for an expected column, after the user's transformation rules ({@link Recipe}), such as
     * defaults and replacements, have been applied.
     */
    public Value value(String column) {
        ColumnMapping mapping = loader.mappings.of(column);
        if (mapping == null || !mapping.isProvided()) {
            return Values.ABSENT;
        }
        Value value =
                mapping.read(loader.swappedDates.swapBack(column, mapping.sourceCell(raw::cell)), loader.valueFormats);
        if (mapping.column().type() != Column.Type.TEXT
                || value.note() != null
                || !value.json().isTextual()) {
            return value;
        }
        Fault note =
                loader.decimalIds.note(raw, mapping.positions(), value.json().textValue());
        return Values.withNote(value, note == null ? loader.mappings.nameNote(column, raw::cell) : note);
    }

    /**
     * Applies the user's transformation rules for a column, such as its default and replacements, to a member of a JSON
     * object that is nested in this row, such as the price of an order line. The result holds a missing node if the
     * rules leave the member unchanged.
     */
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

    /**
     * Returns the text that the row itself has for an expected column, before any default or replacement is applied.
     * The result is empty if the cell has no value, or if the user has set the column to a constant.
     */
    public Optional<String> given(String column) {
        ColumnMapping mapping = loader.mappings.of(column);
        Cell cell = mapping == null || mapping.positions().isEmpty() ? Cell.ABSENT : mapping.sourceCell(raw::cell);
        return cell.hasNoValue() ? Optional.empty() : Optional.of(cell.unescapedText());
    }

    /**
     * Returns whether the user's default for a column is used because this row does not have the column at all, as
     * opposed to having an empty cell for it.
     */
    public boolean lacks(String column) {
        ColumnMapping mapping = loader.mappings.of(column);
        return mapping != null
                && mapping.defaultCell() != null
                && mapping.sourceCell(raw::cell).kind() == Cell.Kind.ABSENT;
    }

    /**
     * Returns each number that the column's cell can mean, with either decimal separator. This method is meant for
     * {@link Recipe#compared} columns, whose cells do not take part in detecting the separator.
     */
    public List<BigDecimal> readings(String column) {
        ColumnMapping mapping = loader.mappings.of(column);
        return mapping == null
                ? List.of()
                : CellParser.possibleNumbers(mapping.withDefaultAndReplacement(mapping.sourceCell(raw::cell)));
    }

    /**
     * Returns the texts that might belong to an expected column in a malformed row, whose cells may have shifted. The
     * text at the column's usual position comes first, and empty texts are left out.
     */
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

    /**
     * Returns the text of the cell at this position without converting it. The user's edits of single cells are
     * applied, but none of the other transformation rules.
     */
    public String text(int position) {
        return raw.cell(position).unescapedText();
    }

    /**
     * Returns the currency that the cell at this position names by itself, such as {@code CHF} or {@code €}. A common
     * currency is returned as its sign, whether the cell has that or its code.
     */
    public Optional<String> currency(int position) {
        String text = Cell.trim(text(position));
        return Stream.of(text, text.toUpperCase(Locale.ROOT))
                .flatMap(unit -> Stream.ofNullable(NumberText.of("1 " + unit)))
                .filter(amount ->
                        amount.digits().equals("1") && !amount.currency().isEmpty())
                .map(NumberText::currency)
                .findFirst();
    }

    /** Returns the text of the cell at this position, truncated to the given length as by {@link Fault#shortened}. */
    public String excerpt(int position, int length) {
        return Fault.shortened(text(position), length);
    }

    /**
     * Returns the cell at this position for a {@link TableWriter}: its value if it could be parsed, or else its text. A
     * cell that the user's transformation rules change stays as it was, so the written file can be read again with the
     * same rules.
     */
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
                && cell.kind() != Cell.Kind.MONEY
                && mapping.withDefaultAndReplacement(cell).equals(cell)) {
            return TextNode.valueOf(loader.valueFormats.withDecimalPoints(text(position)));
        }
        if (value.json().isMissingNode()
                || value.fault() != null
                || (value.note() != null
                        && (!value.given() || value.note().code().equals("ambiguous")))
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

    /** Returns the number of cells in this row, which may differ from the number of headers. */
    public int cells() {
        return raw.cells().size();
    }
}
