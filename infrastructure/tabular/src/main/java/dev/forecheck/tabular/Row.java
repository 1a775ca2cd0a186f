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
    private final Intake file;
    private final int surplus;

    Row(RawRow raw, Intake file) {
        this.raw = raw;
        this.file = file;
        this.surplus = file.surplus(raw);
    }

    /** The row that a spreadsheet shows; the position in a JSON array; the line in JSON Lines. */
    public int number() {
        return raw.number();
    }

    /** Present if the row has too many or too few cells, so that its values cannot be trusted. */
    public Optional<Fault> malformed() {
        return surplus == 0
                ? Optional.empty()
                : Optional.of(FaultBuilder.of(surplus > 0 ? "malformed_row.long" : "malformed_row.short")
                        .with("cells", raw.cells().size())
                        .with("columns", file.width())
                        .inRow(number())
                        .build());
    }

    /** After the {@link Recipe}. */
    public Value value(String column) {
        Feed feed = file.feeds.of(column);
        return feed == null || !feed.feeds()
                ? Values.ABSENT
                : feed.read(file.swapped.restored(column, feed.given(raw::cell)), file.conventions);
    }

    /** What the recipe makes of a member of an object inside this row. Missing if it leaves that as it is. */
    public Value value(String column, JsonNode member) {
        Feed feed = file.feeds.of(column);
        if (feed == null) {
            return Values.ABSENT;
        }
        Cell own = Cell.of(member);
        Cell given = file.recipe.templates().containsKey(column) ? feed.given(raw::cell) : file.feeds.emptied(own);
        return feed.shaped(given).equals(own) && !feed.percent() ? Values.ABSENT : feed.read(given, file.conventions);
    }

    /** The text that the row itself has for this column, before a default or a replacement. A constant is none. */
    public Optional<String> given(String column) {
        Feed feed = file.feeds.of(column);
        Cell cell = feed == null || feed.positions().isEmpty() ? Cell.ABSENT : feed.given(raw::cell);
        return cell.meansNothing() ? Optional.empty() : Optional.of(cell.shown());
    }

    /** Whether a default stands in for a column that this row does not have at all. */
    public boolean lacks(String column) {
        Feed feed = file.feeds.of(column);
        return feed != null && feed.fallback() != null && feed.given(raw::cell).kind() == Cell.Kind.ABSENT;
    }

    /** Each number that the cell can be read as, for a column that is only {@link Recipe#compared}. */
    public List<BigDecimal> readings(String column) {
        Feed feed = file.feeds.of(column);
        return feed == null ? List.of() : CellParser.readings(feed.shaped(feed.given(raw::cell)));
    }

    /** The texts that might belong to this column in a malformed row, the unshifted one first. */
    public List<String> possibly(String column) {
        Feed feed = file.feeds.of(column);
        if (feed == null) {
            return List.of();
        }
        boolean fixed = feed.positions().stream().allMatch(position -> position == 0);
        return IntStream.rangeClosed(0, fixed ? 0 : Math.abs(surplus))
                .mapToObj(shift -> feed.given(position -> raw.cell(position + Integer.signum(surplus) * shift)))
                .map(cell -> feed.shaped(cell).shown())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** The cell under the header at this position, as the file has it. */
    public String text(int position) {
        return raw.cell(position).shown();
    }

    public String excerpt(int position, int length) {
        return Fault.shortened(text(position), length);
    }

    /** The cell for a {@link TableWriter}: its value if it could be read, or else its text. The same recipe fits it. */
    public JsonNode copy(int position) {
        Column column = file.header.column(position);
        Cell cell = raw.cell(position);
        if (surplus != 0 || column == null || column.type() == Column.Type.JSON) {
            return TextNode.valueOf(text(position));
        }
        Feed feed = requireNonNull(file.feeds.of(column.name()));
        Value value = CellParser.read(file.swapped.restored(column.name(), cell), column.type(), file.conventions);
        if (value.fault() != null && column.isNumeric() && feed.shaped(cell).equals(cell)) {
            return TextNode.valueOf(file.conventions.withPoints(text(position)));
        }
        if (value.json().isMissingNode()
                || value.fault() != null
                || (!value.given() && value.note() != null)
                || file.recipe.compared().contains(column.name())
                || (!cell.meansNothing()
                        && !feed.shaped(file.feeds.emptied(cell)).equals(cell))) {
            return TextNode.valueOf(cell.meansNothing() ? "" : text(position));
        }
        return feed.percent() && cell.hasPercentSign()
                ? Numbers.toValue(value.json().decimalValue().scaleByPowerOfTen(2))
                        .json()
                : value.json();
    }

    public int cells() {
        return raw.cells().size();
    }
}
