package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.values.SerialDates;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;

/**
 * Converts a numeric cell of a workbook to what its user sees. A workbook stores dates, amounts and many codes alike as
 * floating-point numbers, and only the cell's format tells them apart.
 */
final class NumericCellConverter {
    private static final MathContext EXCEL_PRECISION = new MathContext(15);
    private static final int RELIABLE_DECIMALS = 10;
    private static final int DAYS_1900_TO_1904 = 1462;
    private static final Pattern UNFORMATTED = Pattern.compile("(?i)general|@|.*E\\+0.*");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[[^\\]]*]");

    /**
     * A date format must have one of these letters outside its literal text. POI's own test also accepts a quoted
     * letter, and so takes {@code "M"0000} for a date.
     */
    private static final Pattern DATE_PART = Pattern.compile("(?i)[ymdhs]");

    private static final String QUOTED_OR_ESCAPED = "\"([^\"]*)\"|\\\\(.)";
    private static final Pattern NUMBER_WITH_AFFIXES =
            Pattern.compile("(?i)(%1$s)([#0]+|general)(%1$s)".formatted("(?:\"[^\"]*\"|\\\\.|-)*+"));
    private static final Pattern LITERAL_PERCENT_SIGN = Pattern.compile("\" *[%％] *\"|\\\\%");

    private final NumberFormats styles;
    private final boolean uses1904Dates;
    private final DataFormatter formatter = new DataFormatter(Locale.US);
    private final Map<Integer, CellFormat> formats = new HashMap<>();

    /**
     * Describes a number format of the workbook and what it says about the cells that use it.
     *
     * @param plain whether the format is General, text or scientific, so that a text column takes the stored digits
     */
    private record CellFormat(int index, String pattern, boolean date, boolean plain, PercentStyle percent) {}

    /** Says whether and how a number format displays a percent sign. */
    private enum PercentStyle {
        NONE,
        /** The number format multiplies the stored number by 100 and appends a percent sign. */
        SCALED,
        /** The number format appends a percent sign as literal text, without scaling the stored number. */
        APPENDED
    }

    NumericCellConverter(NumberFormats styles, boolean uses1904Dates) {
        this.styles = styles;
        this.uses1904Dates = uses1904Dates;
    }

    Cell convert(String stored, int style, Column.Type columnType) {
        if (stored.length() > 64 || !Double.isFinite(Double.parseDouble(stored))) {
            return Cell.userInput("#NUM!");
        }
        BigDecimal number = withoutFloatingPointError(stored);
        CellFormat format = formats.computeIfAbsent(styles.indexOf(style), this::format);
        double serial = number.doubleValue() + (uses1904Dates ? DAYS_1900_TO_1904 : 0);
        boolean isDate =
                format.date() || (columnType == Column.Type.DATE && SerialDates.isLikelySerial(number.doubleValue()));
        if (isDate && number.doubleValue() >= 1 && serial <= SerialDates.MAX_SERIAL) {
            return new Cell(
                    Cell.Kind.DATE,
                    DateUtil.getLocalDateTime(serial, false, true).toLocalDate().toString());
        }
        if (format.date() || (columnType == Column.Type.TEXT && !format.plain())) {
            return new Cell(Cell.Kind.LITERAL, displayText(number, format));
        }
        if (columnType == Column.Type.DECIMAL && format.percent() != PercentStyle.NONE) {
            return new Cell(
                    Cell.Kind.PERCENT,
                    number.movePointRight(format.percent() == PercentStyle.SCALED ? 2 : 0)
                                    .toPlainString() + "%");
        }
        return new Cell(Cell.Kind.NUMBER, number.toPlainString());
    }

    /**
     * Formats a number as the spreadsheet displays it. POI misreads the literal text in formats such as {@code "M"0000}
     * and {@code "K-"General}, so it formats only the digits and the text is added here.
     */
    private String displayText(BigDecimal number, CellFormat format) {
        Matcher affixed = NUMBER_WITH_AFFIXES.matcher(format.pattern());
        if (format.date() || !affixed.matches()) {
            return formatter.formatRawCellContents(number.doubleValue(), format.index(), format.pattern());
        }
        String digits = affixed.group(2).equalsIgnoreCase("general")
                ? number.toPlainString()
                : formatter.formatRawCellContents(number.doubleValue(), format.index(), affixed.group(2));
        return unquoted(affixed.group(1)) + digits + unquoted(affixed.group(3));
    }

    private static String unquoted(String literals) {
        return literals.replaceAll(QUOTED_OR_ESCAPED, "$1$2");
    }

    /**
     * Rounds a stored number to Excel's 15 significant digits, to remove floating-point error. A long fraction is also
     * rounded to ten decimals, because a difference such as 100.1 - 100 has its error within those 15 digits. A number
     * that consists only of digits is kept exactly.
     */
    private static BigDecimal withoutFloatingPointError(String stored) {
        if (stored.chars().allMatch(Character::isDigit)) {
            return new BigDecimal(stored);
        }
        BigDecimal number = BigDecimal.valueOf(Double.parseDouble(stored))
                .round(EXCEL_PRECISION)
                .stripTrailingZeros();
        return number.scale() > RELIABLE_DECIMALS && number.precision() > RELIABLE_DECIMALS
                ? number.setScale(RELIABLE_DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros()
                : number;
    }

    private CellFormat format(int index) {
        String pattern = styles.pattern(index);
        // East Asian editions of Excel have built-in date formats at these indexes, which POI knows only as reserved.
        if ((index >= 27 && index <= 36) || (index >= 50 && index <= 58)) {
            if (pattern.equals("General") || pattern.startsWith("reserved")) {
                return new CellFormat(index, "yyyy-mm-dd", true, false, PercentStyle.NONE);
            }
        }
        return new CellFormat(
                index,
                pattern,
                DateUtil.isADateFormat(index, pattern)
                        && DATE_PART
                                .matcher(LITERALS.matcher(pattern)
                                        .replaceAll(elapsed -> elapsed.group().matches("(?i)\\[[hms]+]") ? "h" : ""))
                                .find(),
                UNFORMATTED.matcher(pattern).matches(),
                LITERALS.matcher(pattern).replaceAll("").contains("%")
                        ? PercentStyle.SCALED
                        : LITERAL_PERCENT_SIGN.matcher(pattern).find() ? PercentStyle.APPENDED : PercentStyle.NONE);
    }
}
