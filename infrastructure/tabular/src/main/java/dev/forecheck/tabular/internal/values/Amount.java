package dev.forecheck.tabular.internal.values;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number as typed, taken apart but not yet read: that needs the decimal separator.
 *
 * @param currency empty if there is none
 */
public record Amount(String digits, boolean negative, int exponent, String currency) {
    private static final String UNIT = "(?:[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|(?i:kr|Fr|zł|Kč|Ft)\\.?|元|円)";
    private static final Pattern SHAPE = Pattern.compile("(?<sign>[-+])? ?(?<before>" + UNIT + ")? ?(?<inner>[-+])? ?"
            + "(?<digits>[0-9.,][0-9.,' ]*?)(?:[.,]--?|[eE](?<exponent>[-+]?[0-9]{1,2}))? ?(?<after>%|" + UNIT
            + ")? ?(?<trailing>-)?");
    private static final Pattern POINT = grouped("\\.", ",");
    private static final Pattern COMMA = grouped(",", ".");
    private static final Set<String> CODES = Stream.concat(
                    Stream.of("RMB"), Currency.getAvailableCurrencies().stream().map(Currency::getCurrencyCode))
            .collect(Collectors.toUnmodifiableSet());
    private static final Map<String, String> SIGNS = Map.of(
            "EUR", "€", "USD", "$", "US$", "$", "GBP", "£", "CNY", "¥", "RMB", "¥", "元", "¥", "JPY", "¥", "円", "¥");

    public static @Nullable Amount of(String typed) {
        if (typed.length() > 64) {
            return null;
        }
        if (isPlain(typed)) {
            return new Amount(typed, false, 0, "");
        }
        String text = Widths.narrow(typed).replace('−', '-').replace('–', '-').replace('’', '\'');
        boolean bracketed = text.startsWith("(") && text.endsWith(")");
        Matcher parts =
                SHAPE.matcher(bracketed ? text.substring(1, text.length() - 1).strip() : text);
        if (!parts.matches()) {
            return null;
        }
        String signs = (bracketed ? "-" : "") + joined(parts, "sign", "inner", "trailing");
        String unit = joined(parts, "before", "after");
        if (signs.length() > 1
                || (parts.group("before") != null && parts.group("after") != null)
                || (unit.matches("[A-Z]{3}") && !CODES.contains(unit))) {
            return null;
        }
        boolean percent = unit.equals("%");
        int exponent = parts.group("exponent") == null ? 0 : Integer.parseInt(parts.group("exponent"));
        return new Amount(
                parts.group("digits"),
                signs.equals("-"),
                exponent - (percent ? 2 : 0),
                percent ? "" : SIGNS.getOrDefault(unit, unit));
    }

    boolean hasSeparator() {
        return digits.indexOf('.') >= 0 || digits.indexOf(',') >= 0;
    }

    /** Null unless the other separators stand between whole groups of digits. */
    @Nullable
    BigDecimal read(char decimal) {
        if (!(decimal == '.' ? POINT : COMMA).matcher(digits).matches()) {
            return null;
        }
        StringBuilder plain = new StringBuilder(negative ? "-" : "");
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (c == decimal || Character.isDigit(c)) {
                plain.append(c == decimal ? '.' : c);
            }
        }
        return new BigDecimal(plain.toString()).scaleByPowerOfTen(exponent).stripTrailingZeros();
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && c != '.' && c != ',') {
                return false;
            }
        }
        return true;
    }

    /** Groups of three, or of two before the last as in India. */
    private static Pattern grouped(String decimal, String thousands) {
        String groups = "[1-9][0-9]{0,2}([" + thousands + "' ])[0-9]{3}(?:\\1[0-9]{3})*"
                + (thousands.equals(",") ? "|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" : "");
        return Pattern.compile("(?:[0-9]+|" + groups + ")(?:" + decimal + "[0-9]*)?|" + decimal + "[0-9]+");
    }

    private static String joined(Matcher parts, String... groups) {
        return Stream.of(groups).map(parts::group).filter(Objects::nonNull).collect(Collectors.joining());
    }
}
