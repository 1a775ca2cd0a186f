package dev.forecheck.tabular;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A row of a {@link Part}. Read its values only after {@link Reading#settle}. */
public final class Row {
    private final RawRow raw;
    private final Header header;
    private final Conventions conventions;
    private final int surplus;
    private final int width;

    Row(RawRow raw, Header header, Conventions conventions, int width, int surplus) {
        this.raw = raw;
        this.header = header;
        this.conventions = conventions;
        this.width = width;
        this.surplus = surplus;
    }

    /** The row that a spreadsheet shows; the position in a JSON array; the line in JSON Lines. */
    public int number() {
        return raw.number();
    }

    /** Present if the row has too many or too few cells, so that its values cannot be trusted. */
    public Optional<Fault> malformed() {
        return surplus == 0
                ? Optional.empty()
                : Optional.of(Fault.of(surplus > 0 ? "malformed_row.long" : "malformed_row.short")
                        .with("cells", raw.cells().size())
                        .with("columns", width)
                        .inRow(number()));
    }

    public Value value(String column) {
        return valueAt(header.position(column));
    }

    /** The texts that might belong to this column in a malformed row, the unshifted one first. */
    public List<String> possibly(String column) {
        int position = header.position(column);
        return position < 0
                ? List.of()
                : IntStream.rangeClosed(0, position == 0 ? 0 : Math.abs(surplus))
                        .mapToObj(shift -> text(position + Integer.signum(surplus) * shift))
                        .filter(text -> !text.isEmpty())
                        .toList();
    }

    /** The cell under the header at this position, as the file has it. */
    public String text(int position) {
        Cell cell = raw.cell(position);
        return cell.kind() == Cell.Kind.TYPED ? Escapes.unescape(cell.text()) : cell.text();
    }

    public String excerpt(int position, int length) {
        return Fault.shortened(text(position), length);
    }

    /** The cell for a {@link TableWriter}: its value if it could be read, or else its text. */
    public JsonNode copy(int position) {
        Value value = surplus == 0 ? valueAt(position) : Value.ABSENT;
        Column column = header.column(position);
        if (value.json().isMissingNode()
                || value.fault() != null
                || column == null
                || column.type() == Column.Type.JSON) {
            return TextNode.valueOf(text(position));
        }
        return value.json();
    }

    public int cells() {
        return raw.cells().size();
    }

    private Value valueAt(int position) {
        Column column = position < 0 ? null : header.column(position);
        return column == null ? Value.ABSENT : Values.read(raw.cell(position), column.type(), conventions);
    }
}
