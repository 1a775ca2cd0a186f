package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.values.SerialDates;
import dev.forecheck.tabular.internal.workbook.CellFormat.PercentStyle;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.poi.ss.usermodel.DateUtil;

/**
 * Converts a numeric cell of a workbook to what its user sees. A workbook stores dates, amounts and many codes alike as
 * floating-point numbers, and only the cell's format tells them apart.
 */
final class NumericCellConverter {
    private static final MathContext EXCEL_PRECISION = new MathContext(15);
    private static final int RELIABLE_DECIMALS = 10;
    private static final int DAYS_1900_TO_1904 = 1462;

    private final boolean uses1904Dates;

    NumericCellConverter(boolean uses1904Dates) {
        this.uses1904Dates = uses1904Dates;
    }

    Cell convert(String stored, CellFormat format, Column.Type columnType) {
        if (stored.length() > 64 || !Double.isFinite(Double.parseDouble(stored))) {
            return Cell.ofError("#NUM!");
        }
        BigDecimal number = withoutFloatingPointError(stored);
        double serial = number.doubleValue() + (uses1904Dates ? DAYS_1900_TO_1904 : 0);
        boolean isDate =
                format.date() || (columnType == Column.Type.DATE && SerialDates.isLikelySerial(number.doubleValue()));
        if (isDate && number.doubleValue() >= 1 && serial <= SerialDates.MAX_SERIAL) {
            return new Cell(
                    Cell.Kind.DATE,
                    DateUtil.getLocalDateTime(serial, false, true).toLocalDate().toString());
        }
        if (format.date() || (columnType == Column.Type.TEXT && !format.plain())) {
            return new Cell(Cell.Kind.LITERAL, format.display().apply(number));
        }
        if (columnType == Column.Type.DECIMAL && format.percent() != PercentStyle.NONE) {
            return new Cell(
                    Cell.Kind.PERCENT,
                    number.movePointRight(format.percent() == PercentStyle.SCALED ? 2 : 0)
                                    .toPlainString() + "%");
        }
        if ((columnType == Column.Type.DECIMAL || columnType == Column.Type.WHOLE)
                && !format.currency().isEmpty()) {
            return new Cell(Cell.Kind.MONEY, number.toPlainString() + " " + format.currency());
        }
        return new Cell(Cell.Kind.NUMBER, number.toPlainString());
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
}
