package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.internal.workbook.CellFormat.PercentStyle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;

/** Holds the number format of each cell style in an xlsx or xls workbook, and interprets Excel's format patterns. */
final class NumberFormats {
    /** Styles and formats beyond this count are ignored. Excel itself allows 65,490 styles and far fewer formats. */
    private static final int MAX_ENTRIES = 1 << 17;

    private static final int MAX_PATTERN_LENGTH = 255;
    private static final Pattern UNFORMATTED = Pattern.compile("(?i)general|@|.*E\\+0.*");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[[^\\]]*]");

    /**
     * A date format must have one of these letters outside its literal text. POI's own test also accepts a quoted
     * letter, and so takes {@code "M"0000} for a date.
     */
    private static final Pattern DATE_PART = Pattern.compile("(?i)[ymdhs]");

    private static final String QUOTED_OR_ESCAPED = "\"([^\"]*)\"|\\\\(.)";
    private static final Pattern NUMBER_WITH_AFFIXES =
            Pattern.compile("(?i)(%1$s)([#0]+(?:\\.[#0]+)?|general)(%1$s)".formatted("(?:\"[^\"]*\"|\\\\.|-)*+"));
    private static final Pattern LITERAL_PERCENT_SIGN = Pattern.compile("\" *[%％] *\"|\\\\%");

    /** This pattern finds the symbol in a currency tag such as {@code [$€-407]}. */
    private static final Pattern CURRENCY_TAG = Pattern.compile("\\[\\$([^-\\]]+)");

    private final Map<Integer, String> patterns = new HashMap<>();
    private final List<Integer> formatIndexByStyle = new ArrayList<>();
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private final DataFormatter formatter = new DataFormatter(Locale.US);

    void addPattern(int index, String pattern) {
        if (patterns.size() < MAX_ENTRIES && pattern.length() <= MAX_PATTERN_LENGTH) {
            patterns.put(index, pattern);
        }
    }

    void addStyle(int formatIndex) {
        if (formatIndexByStyle.size() < MAX_ENTRIES) {
            formatIndexByStyle.add(formatIndex);
        }
    }

    /** Returns a style's number format. An unknown style has the format 0, which is General. */
    CellFormat ofStyle(int style) {
        return formats.computeIfAbsent(
                style >= 0 && style < formatIndexByStyle.size() ? formatIndexByStyle.get(style) : 0, this::interpret);
    }

    private CellFormat interpret(int index) {
        String pattern = patterns.getOrDefault(
                index, Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(index), "General"));
        // East Asian editions of Excel have built-in date formats at these indexes, which POI knows only as reserved.
        if (((index >= 27 && index <= 36) || (index >= 50 && index <= 58))
                && (pattern.equals("General") || pattern.startsWith("reserved"))) {
            return new CellFormat(true, false, PercentStyle.NONE, "", number -> format(number, index, "yyyy-mm-dd"));
        }
        boolean date = DateUtil.isADateFormat(index, pattern)
                && DATE_PART
                        .matcher(LITERALS.matcher(pattern)
                                .replaceAll(elapsed -> elapsed.group().matches("(?i)\\[[hms]+]") ? "h" : ""))
                        .find();
        return new CellFormat(
                date,
                UNFORMATTED.matcher(pattern).matches(),
                LITERALS.matcher(pattern).replaceAll("").contains("%")
                        ? PercentStyle.SCALED
                        : LITERAL_PERCENT_SIGN.matcher(pattern).find() ? PercentStyle.APPENDED : PercentStyle.NONE,
                currency(pattern),
                number -> date ? format(number, index, pattern) : formatWithAffixes(number, index, pattern));
    }

    private static String currency(String pattern) {
        Matcher tag = CURRENCY_TAG.matcher(pattern);
        if (tag.find()) {
            String known = CellFormat.currencyIn("1 " + tag.group(1));
            return known.isEmpty() ? tag.group(1).strip() : known;
        }
        String shown = LITERALS.matcher(pattern)
                .replaceAll(literal -> Matcher.quoteReplacement(
                        "\"\\".indexOf(literal.group().charAt(0)) < 0 ? "" : unquoted(literal.group())));
        return CellFormat.currencyIn(shown.replaceFirst(";.*", "").replaceAll("(?i)[#?]|general", "0"));
    }

    /**
     * Formats a number as the spreadsheet displays it. POI misreads the literal text in formats such as {@code "M"0000}
     * and {@code "K-"General}, so it formats only the digits and the text is added here.
     */
    private String formatWithAffixes(BigDecimal number, int index, String pattern) {
        Matcher affixed = NUMBER_WITH_AFFIXES.matcher(pattern);
        if (!affixed.matches()) {
            return format(number, index, pattern);
        }
        String digits = affixed.group(2).equalsIgnoreCase("general")
                ? number.toPlainString()
                : format(number, index, affixed.group(2));
        return unquoted(affixed.group(1)) + digits + unquoted(affixed.group(3));
    }

    private String format(BigDecimal number, int index, String pattern) {
        return formatter.formatRawCellContents(number.doubleValue(), index, pattern);
    }

    private static String unquoted(String literals) {
        return literals.replaceAll(QUOTED_OR_ESCAPED, "$1$2");
    }
}
