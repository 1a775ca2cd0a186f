package dev.forecheck.tabular.internal.table;

import dev.forecheck.tabular.Template;
import java.util.List;

/** Evaluates a {@link Template} on the cells of a row. */
public final class Templates {
    private Templates() {}

    /**
     * Returns whether a template is one placeholder and nothing else. Such a template copies the cell, which keeps its
     * type.
     */
    public static boolean isSingleColumn(Template template) {
        return template.columns().size() == 1 && template.literals().stream().allMatch(String::isBlank);
    }

    /**
     * Fills a template's placeholders with the given cells. The result has no value if none of the cells has one. If a
     * cell holds a spreadsheet error, the first such cell is the result.
     */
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
            // The text stops growing once it exceeds the maximum length of a cell, since it will be refused anyway.
            if (text.length() <= Cell.MAX_LENGTH) {
                text.append(cell.hasNoValue() ? "" : Cell.trim(cell.unescapedText()))
                        .append(template.literals().get(i + 1));
            }
        }
        return new Cell(Cell.Kind.LITERAL, Cell.trim(text.toString()));
    }
}
