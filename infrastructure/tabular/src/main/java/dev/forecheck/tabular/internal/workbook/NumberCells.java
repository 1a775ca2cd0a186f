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

/** A workbook stores dates, amounts and many codes as binary numbers. This gives back what its user sees. */
final class NumberCells {
    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final int NOISE_BEYOND_DECIMALS = 10;
    private static final int DAYS_1900_TO_1904 = 1462;
    private static final Pattern UNFORMATTED = Pattern.compile("(?i)general|@|.*E\\+0.*");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[[^\\]]*]");

    /** POI also takes a letter in quotes for one, as in {@code "M"0000}. */
    private static final Pattern DATE_PART = Pattern.compile("(?i)[ymdhs]");

    private static final String TEXT = "\"([^\"]*)\"|\\\\(.)";
    private static final Pattern AFFIXED =
            Pattern.compile("(?i)(%1$s)([#0]+|general)(%1$s)".formatted("(?:\"[^\"]*\"|\\\\.|-)*+"));
    private static final Pattern PERCENT_SIGN = Pattern.compile("\" *[%％] *\"|\\\\%");

    private final NumberFormats styles;
    private final boolean since1904;
    private final DataFormatter formatter = new DataFormatter(Locale.US);
    private final Map<Integer, Format> formats = new HashMap<>();

    private record Format(int index, String pattern, boolean date, boolean plain, Percent percent) {}

    private enum Percent {
        NONE,
        /** The format multiplies by 100. */
        SCALED,
        /** The format only appends the sign. */
        APPENDED
    }

    NumberCells(NumberFormats styles, boolean since1904) {
        this.styles = styles;
        this.since1904 = since1904;
    }

    Cell cell(String stored, int style, Column.Type wanted) {
        if (stored.length() > 64 || !Double.isFinite(Double.parseDouble(stored))) {
            return Cell.typed("#NUM!");
        }
        BigDecimal number = withoutNoise(stored);
        Format format = formats.computeIfAbsent(styles.indexOf(style), this::format);
        double serial = number.doubleValue() + (since1904 ? DAYS_1900_TO_1904 : 0);
        boolean isDate =
                format.date() || (wanted == Column.Type.DATE && SerialDates.isLikelySerial(number.doubleValue()));
        if (isDate && number.doubleValue() >= 1 && serial <= SerialDates.LAST_SERIAL) {
            return new Cell(
                    Cell.Kind.DATE,
                    DateUtil.getLocalDateTime(serial, false, true).toLocalDate().toString());
        }
        if (format.date() || (wanted == Column.Type.TEXT && !format.plain())) {
            return new Cell(Cell.Kind.LITERAL, shown(number, format));
        }
        if (wanted == Column.Type.DECIMAL && format.percent() != Percent.NONE) {
            return new Cell(
                    Cell.Kind.PERCENT,
                    number.movePointRight(format.percent() == Percent.SCALED ? 2 : 0)
                                    .toPlainString() + "%");
        }
        return new Cell(Cell.Kind.NUMBER, number.toPlainString());
    }

    /** POI misreads the text around the number in {@code "M"0000} and {@code "K-"General}, so it gets only the number. */
    private String shown(BigDecimal number, Format format) {
        Matcher affixed = AFFIXED.matcher(format.pattern());
        if (format.date() || !affixed.matches()) {
            return formatter.formatRawCellContents(number.doubleValue(), format.index(), format.pattern());
        }
        String digits = affixed.group(2).equalsIgnoreCase("general")
                ? number.toPlainString()
                : formatter.formatRawCellContents(number.doubleValue(), format.index(), affixed.group(2));
        return unquoted(affixed.group(1)) + digits + unquoted(affixed.group(3));
    }

    private static String unquoted(String literals) {
        return literals.replaceAll(TEXT, "$1$2");
    }

    /** A difference such as 100.1 - 100 has its noise within the 15 digits, but far behind the point. */
    private static BigDecimal withoutNoise(String stored) {
        if (stored.chars().allMatch(Character::isDigit)) {
            return new BigDecimal(stored);
        }
        BigDecimal number = BigDecimal.valueOf(Double.parseDouble(stored))
                .round(SHOWN_DIGITS)
                .stripTrailingZeros();
        return number.scale() > NOISE_BEYOND_DECIMALS && number.precision() > NOISE_BEYOND_DECIMALS
                ? number.setScale(NOISE_BEYOND_DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros()
                : number;
    }

    private Format format(int index) {
        String pattern = styles.pattern(index);
        // East Asian editions have built-in date formats that POI knows only as reserved.
        if ((index >= 27 && index <= 36) || (index >= 50 && index <= 58)) {
            if (pattern.equals("General") || pattern.startsWith("reserved")) {
                return new Format(index, "yyyy-mm-dd", true, false, Percent.NONE);
            }
        }
        return new Format(
                index,
                pattern,
                DateUtil.isADateFormat(index, pattern)
                        && DATE_PART
                                .matcher(LITERALS.matcher(pattern)
                                        .replaceAll(elapsed -> elapsed.group().matches("(?i)\\[[hms]+]") ? "h" : ""))
                                .find(),
                UNFORMATTED.matcher(pattern).matches(),
                LITERALS.matcher(pattern).replaceAll("").contains("%")
                        ? Percent.SCALED
                        : PERCENT_SIGN.matcher(pattern).find() ? Percent.APPENDED : Percent.NONE);
    }
}
