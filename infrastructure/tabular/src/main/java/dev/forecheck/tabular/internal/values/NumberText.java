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
 * Holds the parts of a number as a person typed it. Its value is not known until the decimal separator is.
 *
 * @param digits the digits with their decimal and grouping separators
 * @param exponent the power of ten to multiply by, which is lowered by 2 for a percentage
 * @param currency the currency's symbol or code, or the empty string if the text names none
 */
public record NumberText(String digits, boolean negative, int exponent, String currency) {
    private static final String UNIT = "(?:[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|(?i:kr|Fr|zł|Kč|Ft)\\.?|元|円)";
    private static final Pattern SYNTAX = Pattern.compile("(?<sign>[-+])? ?(?<before>" + UNIT + ")? ?(?<inner>[-+])? ?"
            + "(?<digits>[0-9.,][0-9.,' ]*?)(?:[.,]--?|[eE](?<exponent>[-+]?[0-9]{1,2}))? ?(?<after>%|" + UNIT
            + ")? ?(?<trailing>-)?");
    private static final Pattern DIGITS_WITH_POINT = digitsPattern("\\.", ",");
    private static final Pattern DIGITS_WITH_COMMA = digitsPattern(",", ".");
    private static final Set<String> CURRENCY_CODES = Stream.concat(
                    Stream.of("RMB"), Currency.getAvailableCurrencies().stream().map(Currency::getCurrencyCode))
            .collect(Collectors.toUnmodifiableSet());
    private static final Map<String, String> CURRENCY_SYMBOLS = Map.of(
            "EUR", "€", "USD", "$", "US$", "$", "GBP", "£", "CNY", "¥", "RMB", "¥", "元", "¥", "JPY", "¥", "円", "¥");

    /**
     * Splits a text into the parts of a number, or returns null if it does not look like one. The text may have at most
     * 64 characters, and its exponent at most two digits.
     */
    public static @Nullable NumberText of(String input) {
        if (input.length() > 64) {
            return null;
        }
        if (hasOnlyDigitsAndSeparators(input)) {
            return new NumberText(input, false, 0, "");
        }
        String text =
                FullWidthText.toAscii(input).replace('−', '-').replace('–', '-').replace('’', '\'');
        boolean bracketed = text.startsWith("(") && text.endsWith(")");
        Matcher parts =
                SYNTAX.matcher(bracketed ? text.substring(1, text.length() - 1).strip() : text);
        if (!parts.matches()) {
            return null;
        }
        String signs = (bracketed ? "-" : "") + joined(parts, "sign", "inner", "trailing");
        String unit = joined(parts, "before", "after");
        if (signs.length() > 1
                || (parts.group("before") != null && parts.group("after") != null)
                || (unit.matches("[A-Z]{3}") && !CURRENCY_CODES.contains(unit))) {
            return null;
        }
        boolean percent = unit.equals("%");
        int exponent = parts.group("exponent") == null ? 0 : Integer.parseInt(parts.group("exponent"));
        return new NumberText(
                parts.group("digits"),
                signs.equals("-"),
                exponent - (percent ? 2 : 0),
                percent ? "" : CURRENCY_SYMBOLS.getOrDefault(unit, unit));
    }

    boolean hasSeparator() {
        return digits.indexOf('.') >= 0 || digits.indexOf(',') >= 0;
    }

    /**
     * Returns the number's value under the given decimal separator. The result is null if the digits are invalid with
     * it, as when the other separators do not stand between complete groups of digits.
     */
    @Nullable
    BigDecimal toNumber(char decimal) {
        if (!isUngrouped(decimal)
                && !(decimal == '.' ? DIGITS_WITH_POINT : DIGITS_WITH_COMMA)
                        .matcher(digits)
                        .matches()) {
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

    /** Returns whether there are only digits and at most one decimal separator, which spares most numbers a pattern. */
    private boolean isUngrouped(char decimal) {
        int separator = digits.indexOf(decimal);
        for (int i = 0; i < digits.length(); i++) {
            if (i != separator && (digits.charAt(i) < '0' || digits.charAt(i) > '9')) {
                return false;
            }
        }
        return digits.length() > (separator < 0 ? 0 : 1);
    }

    private static boolean hasOnlyDigitsAndSeparators(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && c != '.' && c != ',') {
                return false;
            }
        }
        return true;
    }

    /**
     * Builds the pattern for digits with the given separators. Digits are grouped in threes, or, with commas, also in
     * twos before the last group as in India.
     */
    private static Pattern digitsPattern(String decimal, String thousands) {
        String groups = "[1-9][0-9]{0,2}([" + thousands + "' ])[0-9]{3}(?:\\1[0-9]{3})*"
                + (thousands.equals(",") ? "|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" : "");
        return Pattern.compile("(?:[0-9]+|" + groups + ")(?:" + decimal + "[0-9]*)?|" + decimal + "[0-9]+");
    }

    private static String joined(Matcher parts, String... groups) {
        return Stream.of(groups).map(parts::group).filter(Objects::nonNull).collect(Collectors.joining());
    }
}
