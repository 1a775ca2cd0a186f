package dev.forecheck.tabular.internal.table;

import java.util.Set;

/**
 * Adds and removes the leading apostrophe that keeps a text from being run as a formula, or from being read as a null
 * marker, a spreadsheet error or a number.
 */
public final class Escapes {
    private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";
    private static final Set<String> ERRORS = Set.of(
            "#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#NV", "#WERT!",
            "#BEZUG!");

    private Escapes() {}

    public static boolean meansNoValue(String text) {
        return text.isEmpty() || text.equals("NULL") || text.equals("null") || text.equals("\\N");
    }

    public static boolean isError(String text) {
        return text.startsWith("#") && ERRORS.contains(text);
    }

    public static boolean startsFormula(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    }

    /** Escapes a text for a file such as CSV, whose cells have no type. */
    public static String escape(String text) {
        return needsEscape(text) ? "'" + text : text;
    }

    /**
     * Escapes a text for a text cell of a workbook. Such a cell is never run, so a formula needs no apostrophe there.
     */
    public static String escapeInTextCell(String text) {
        return startsFormula(text) && !isQuotedDigitsFormula(text) ? text : escape(text);
    }

    /**
     * Returns whether a text has the form {@code ="00123"}, which programs write to keep a spreadsheet from dropping
     * leading zeros.
     */
    private static boolean isQuotedDigitsFormula(String text) {
        return text.startsWith("=\"") && text.matches("=\"[0-9]+\"");
    }

    public static String unescape(String text) {
        if (isQuotedDigitsFormula(text)) {
            return text.substring(2, text.length() - 1);
        }
        return text.startsWith("'") && needsEscape(text) ? text.substring(1) : text;
    }

    private static boolean needsEscape(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        String bare = text.substring(start);
        // An apostrophe before digits counts as an escape too, because spreadsheet users type it to keep leading zeros.
        return !bare.isEmpty()
                && (startsFormula(bare)
                        || meansNoValue(bare)
                        || isError(bare)
                        || (start > 0 && bare.matches("[0-9][0-9 ()./,-]*")));
    }
}
