package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.internal.values.NumberText;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Describes what a number format says about the cells that use it.
 *
 * @param plain whether the format is General, text or scientific, so that a text column takes the stored digits
 * @param currency the currency that the format shows, or the empty string
 * @param display the function that gives the text which a spreadsheet shows for a number
 */
record CellFormat(
        boolean date, boolean plain, PercentStyle percent, String currency, Function<BigDecimal, String> display) {
    private static final Pattern AFFIXES = Pattern.compile("(?s)([^0-9]*)[0-9](?:.*[0-9])?([^0-9]*)");
    private static final Pattern PADDING = Pattern.compile("[-−+()\\s\\p{Z}]|^[.,]");
    private static final Pattern CURRENCY_SIGN = Pattern.compile("\\p{Sc}");

    /** Says whether and how a number format displays a percent sign. */
    enum PercentStyle {
        NONE,
        /** The number format multiplies the stored number by 100 and appends a percent sign. */
        SCALED,
        /** The number format appends a percent sign as literal text, without scaling the stored number. */
        APPENDED
    }

    /** Returns the currency before or after the digits of a displayed number, or the empty string if it has none. */
    static String currencyIn(String shown) {
        Matcher affixes = AFFIXES.matcher(shown);
        for (int side = 1; side <= 2 && affixes.matches(); side++) {
            String affix = PADDING.matcher(affixes.group(side)).replaceAll("");
            Matcher sign = CURRENCY_SIGN.matcher(affix);
            NumberText amount = affix.isEmpty() ? null : NumberText.of("1 " + affix);
            if (amount == null && sign.find()) {
                amount = NumberText.of("1 " + sign.group());
            }
            if (amount != null && !amount.currency().isEmpty()) {
                return amount.currency();
            }
        }
        return "";
    }
}
