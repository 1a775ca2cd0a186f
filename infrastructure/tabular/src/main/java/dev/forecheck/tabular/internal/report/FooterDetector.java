package dev.forecheck.tabular.internal.report;

import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.RawRow;
import dev.forecheck.tabular.internal.values.ValueFormats;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognizes the lines that a program prints below a report, such as a time stamp, a page number or a count. */
final class FooterDetector {
    /**
     * The footer of a printed report fills at most this many cells. It can fill more than one, because a time stamp
     * with unquoted commas is split into several cells.
     */
    private static final int MAX_CELLS = 3;

    private static final int MAX_LENGTH = 200;
    private static final Pattern PAGE = Pattern.compile(
            "(?iu)(?:(?:page|seite|página|pagina):? ?[0-9]+ ?(?:of|von|sur|de|di|van|/) ?[0-9]+|第 ?[0-9]+ ?[页頁](?:.{0,3}共 ?[0-9]+ ?[页頁])?)");
    private static final Pattern BARE_PAGE =
            Pattern.compile("(?iu)(?:page|seite|página|pagina):? ?[0-9]+|- ?[0-9]+ ?-");
    private static final Pattern REMARK = Pattern.compile(
            "(?iu)(?:report |bericht )?(?:generated|printed|exported|created|run|prepared|erstellt|gedruckt|exportiert)(?: (?:on|at|by|am|von|date)\\b|:| [0-9]).*"
                    + "|(?:as of|stand|date|datum|druckdatum|print date|report date):? .*[0-9]{2}.*|(?:打印|导出|制表|生成)(?:时间|日期|人).*"
                    + "|(?:copyright|©) .*[0-9]{4}.*|[-*= ]*(?:end of report|ende des berichts)[-*= ]*"
                    + "|(?:total(?: \\p{L}+)?|count|records|rows|anzahl(?: \\p{L}+)?|gesamt|summe|合计) ?[:：] ?\\p{Sc}?[0-9][0-9.,]*(?: ?\\p{L}+)?"
                    + "|\\([0-9]+ rows?(?: affected)?\\)");
    private static final Pattern TIME = Pattern.compile("[0-9]:[0-5][0-9]");
    private static final Pattern YEAR = Pattern.compile("\\b20[0-9]{2}\\b|[0-9][./][0-9]{1,2}[./][0-9]{2}");

    private final Header header;
    private final ValueFormats valueFormats;

    FooterDetector(Header header, ValueFormats valueFormats) {
        this.header = header;
        this.valueFormats = valueFormats;
    }

    /** Returns whether a row is a line such as "Page 1 of 3", which is no record wherever it stands. */
    boolean isPageNumber(RawRow row) {
        for (Cell cell : row.cells()) {
            if (startsLikePage(cell.text())
                    && isShort(cell)
                    && PAGE.matcher(cell.text()).matches()) {
                return row.cells().stream().allMatch(other -> other.isEmpty() || isFooterText(other, true));
            }
        }
        return false;
    }

    /**
     * Returns whether a row is the footer of a printed report, such as a time stamp, provided that no record follows
     * it.
     *
     * @param setApart whether an empty row precedes it, in which case a plain date or count is enough
     */
    boolean isFooter(RawRow row, boolean setApart) {
        List<Integer> filled = IntStream.range(0, row.cells().size())
                .filter(position -> !row.cell(position).isEmpty())
                .boxed()
                .toList();
        // A date in a column of dates is more likely a record that lacks its other values than a report's footer.
        if (filled.size() > MAX_CELLS
                || (!setApart && header.width() < 2)
                || filled.stream()
                        .anyMatch(position -> header.typeAt(position) == Column.Type.DATE
                                && !(setApart
                                        && TIME.matcher(row.cell(position).text())
                                                .find())
                                && valueFormats.isDate(row.cell(position).text()))) {
            return false;
        }
        String line =
                String.join(", ", filled.stream().map(at -> row.cell(at).text()).toList());
        return filled.stream().allMatch(position -> isFooterText(row.cell(position), setApart))
                || (TIME.matcher(line).find() && valueFormats.isDate(line))
                || (setApart
                        && filled.size() == 2
                        && row.cell(filled.get(0)).text().endsWith(":")
                        && isFooterText(Cell.userInput(line.replaceFirst(":,", ":")), true));
    }

    /**
     * Returns whether a row could be the footer of a printed report, and so is worth the full check. This first test is
     * kept cheap, because it is applied to every row.
     */
    static boolean mayBeFooter(RawRow row, boolean afterGap) {
        int filled = row.filledCells();
        if (filled == 1 || filled > MAX_CELLS || afterGap) {
            return filled <= MAX_CELLS;
        }
        for (Cell cell : row.cells()) {
            String text = cell.text();
            if (text.indexOf(':') > 0 || startsLikePage(text)) {
                return true;
            }
        }
        return false;
    }

    private boolean isFooterText(Cell cell, boolean setApart) {
        String text = cell.text();
        if (!isShort(cell)) {
            return false;
        }
        boolean hasTime = TIME.matcher(text).find();
        return PAGE.matcher(text).matches()
                || BARE_PAGE.matcher(text).matches()
                || REMARK.matcher(text).matches()
                || cell.kind() == Cell.Kind.DATE
                || ((hasTime || setApart) && YEAR.matcher(text).find() && valueFormats.isDate(text))
                || (setApart && hasTime && (YEAR.matcher(text).find() || text.length() <= "12:00:00 AM".length()))
                || (setApart && TotalRowDetector.COUNT.matcher(text).matches());
    }

    private static boolean startsLikePage(String text) {
        return text.length() > 2
                && switch (text.charAt(0)) {
                    case 'P', 'p' -> (text.charAt(2) | ' ') == 'g';
                    case 'S', 's' -> (text.charAt(2) | ' ') == 'i';
                    case '第' -> true;
                    default -> false;
                };
    }

    private static boolean isShort(Cell cell) {
        return cell.text().length() <= MAX_LENGTH;
    }
}
