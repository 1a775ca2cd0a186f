package dev.forecheck.tabular.internal.table;

import dev.forecheck.tabular.Template;
import java.util.List;

public final class Templates {
    private Templates() {}

    /** Whether it is one column and nothing else, whose cells then keep their type. */
    public static boolean isSingleColumn(Template template) {
        return template.columns().size() == 1 && template.literals().stream().allMatch(String::isBlank);
    }

    /** Has no value if none of the columns has one, and is the first cell that holds an error. */
    public static Cell fill(Template template, List<Cell> cells) {
        if (isSingleColumn(template) || cells.stream().allMatch(Cell::hasNoValue)) {
            return isSingleColumn(template)
                    ? cells.get(0)
                    : cells.stream().allMatch(Cell.ABSENT::equals) ? Cell.ABSENT : Cell.EMPTY;
        }
        StringBuilder text = new StringBuilder(template.literals().get(0));
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            if (cell.isError()) {
                return cell;
            }
            // Beyond this it is refused as too long anyway.
            if (text.length() <= Cell.MAX_LENGTH) {
                text.append(cell.hasNoValue() ? "" : Cell.trim(cell.unescapedText()))
                        .append(template.literals().get(i + 1));
            }
        }
        return new Cell(Cell.Kind.LITERAL, Cell.trim(text.toString()));
    }
}
