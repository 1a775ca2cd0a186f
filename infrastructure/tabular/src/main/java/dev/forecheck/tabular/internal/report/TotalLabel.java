package dev.forecheck.tabular.internal.report;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Describes a text that may label a row of totals.
 *
 * @param certain whether no record would have such a name, as holds for "Subtotal" but not for "Total"
 * @param subject the other words, such as "Ropes" in "Total Ropes", or the empty string
 */
record TotalLabel(boolean certain, String subject) {
    private static final int MAX_LENGTH = 120;
    private static final int TOT = packed("tot");
    private static final int SUM = packed("sum");
    private static final int GEB = packed("geb");
    private static final int SAM = packed("sam");
    private static final String WORD =
            "(?:(?<certain>sub[- ]?tota(?:ls?|le|al)|sous[- ]totale?|grand totals?|totals? for"
                    + "|total (?:général|general|result)|(?:zwischen|teil|gesamt|end)summe|(?:zwischen|teil|gesamt)ergebnis|summe für|小[计計]|소계)"
                    + "|totals?|totaal|totale|sum|summe|gesamt|insgesamt|ergebnis|[合总總][计計]|汇总|集計|합계|итого)";
    private static final String GAP = "(?:[ :：–-]+|(?<=\\p{IsHan}))";
    private static final Pattern WORD_FIRST =
            Pattern.compile("(?iu)[*= ]*" + WORD + "(?: ?\\(.*\\)|" + GAP + "(?<subject>.*?))??[ :：*]*");
    private static final Pattern WORD_LAST = Pattern.compile("(?iu)(?<subject>.+?)" + GAP + WORD + "[ :：]*");

    /**
     * Parses a cell's text as the label of a row of totals, or returns null if it neither begins nor ends with a word
     * such as "Total".
     */
    static @Nullable TotalLabel of(String text) {
        if (text.length() > MAX_LENGTH || !hasSyllableOfWord(text)) {
            return null;
        }
        Matcher label = WORD_FIRST.matcher(text);
        if (!label.matches() && !label.usePattern(WORD_LAST).reset().matches()) {
            return null;
        }
        String subject = label.group("subject");
        return new TotalLabel(
                label.group("certain") != null || text.endsWith(":") || text.endsWith("："),
                subject == null ? "" : subject);
    }

    /**
     * Scans a text for a short piece of each word that means a total. Every row is tested, and this scan is much
     * cheaper than the regular expressions that recognize such a label.
     */
    private static boolean hasSyllableOfWord(String text) {
        int lastThree = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > '~' && "计計总계Ии".indexOf(c) >= 0) {
                return true;
            }
            lastThree = (lastThree << 8 | (c & 0xff) | ' ') & 0xffffff;
            if (lastThree == TOT || lastThree == SUM || lastThree == GEB || lastThree == SAM) {
                return true;
            }
        }
        return false;
    }

    /**
     * Packs three lower-case letters into one number, so that they can be compared in one step when a text is scanned
     * for words such as "total".
     */
    private static int packed(String letters) {
        return letters.charAt(0) << 16 | letters.charAt(1) << 8 | letters.charAt(2);
    }
}
