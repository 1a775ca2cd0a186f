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
    private static final String WORD =
            "(?:(?<certain>sub[- ]?tota(?:ls?|le|al)|sous[- ]totale?|grand totals?|totals? for"
                    + "|total (?:général|general|result)|(?:zwischen|teil|gesamt|end)summe|(?:zwischen|teil|gesamt)ergebnis|summe für|小[计計]|소계)"
                    + "|totals?|totaal|totale|sum|summe|gesamt|insgesamt|ergebnis|[合总總][计計]|汇总|集計|합계|итого)";
    private static final String GAP = "(?:[ :：–-]+|(?<=\\p{IsHan}))";
    private static final Pattern WORD_FIRST =
            Pattern.compile("(?iu)[*= ]*" + WORD + "(?: ?\\(.*\\)|" + GAP + "(?<subject>.*?))??[ :：*]*");
    private static final Pattern WORD_LAST = Pattern.compile("(?iu)(?<subject>.+?)" + GAP + WORD + "[ :：]*");

    /** Returns the label that a text is, or null if it neither begins nor ends with a word for a total. */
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

    /** Scans for a piece of each word for a total. Every row is tested, and this is much cheaper than the patterns. */
    private static boolean hasSyllableOfWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            String syllable = switch (text.charAt(i)) {
                case 't', 'T' -> "tota";
                case 's', 'S' -> "sum";
                case 'g', 'G' -> i + 2 < text.length() && (text.charAt(i + 2) | ' ') == 'b' ? "gebnis" : "gesamt";
                case 'и', 'И' -> "итого";
                case '计', '計', '总', '계' -> "";
                default -> null;
            };
            if (syllable != null && text.regionMatches(true, i, syllable, 0, syllable.length())) {
                return true;
            }
        }
        return false;
    }
}
