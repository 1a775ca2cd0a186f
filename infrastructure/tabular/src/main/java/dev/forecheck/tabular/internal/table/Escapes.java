package dev.forecheck.tabular.internal.table;

import java.util.Set;

/** The leading apostrophe that keeps text from being run as a formula or read as something else. */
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

    /** For a file whose cells have no type. */
    public static String escape(String text) {
        return needsEscape(text) ? "'" + text : text;
    }

    /** For a cell that is marked as text, and so is never run. */
    public static String escapeInTextCell(String text) {
        return startsFormula(text) && !isQuotedDigitsFormula(text) ? text : escape(text);
    }

    /** Programs write {@code ="00123"} to keep a spreadsheet from dropping the zeros. */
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
        // Before digits, an apostrophe is how a spreadsheet's user keeps leading zeros.
        return !bare.isEmpty()
                && (startsFormula(bare)
                        || meansNoValue(bare)
                        || isError(bare)
                        || (start > 0 && bare.matches("[0-9][0-9 ()./,-]*")));
    }
}
