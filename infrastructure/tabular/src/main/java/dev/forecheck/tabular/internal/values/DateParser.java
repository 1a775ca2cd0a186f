package dev.forecheck.tabular.internal.values;

import dev.forecheck.tabular.DateOrder;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parses dates in the forms that people and programs write: in digits, with month names in seven languages, or as Excel
 * serial numbers. A time of day after the date is ignored.
 */
final class DateParser {
    private static final Pattern ISO = Pattern.compile("([0-9]{4})-([0-9]{2})-([0-9]{2})");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:T|,? (?:at )?)(?<hour>[01]?[0-9]|2[0-3]):(?<minute>[0-5][0-9])(?::(?<second>[0-6][0-9])(?:[.,][0-9]+)?)? ?(?:(?<half>[ap])\\.?m\\.?|Uhr)? ?(?<utc>Z|UTC|GMT)? ?(?:(?<sign>[-+])(?<hours>[0-9]{2})(?::?(?<minutes>[0-9]{2}))?)?$");
    private static final Pattern SERIAL = Pattern.compile("([1-9][0-9]{4})(?:[.,][0-9]+)?");
    private static final Pattern COMPACT = Pattern.compile("(19[0-9]{2}|2[01][0-9]{2})([0-9]{2})([0-9]{2})");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("([0-9]{4}) ?[-/. 年년] ?([0-9]{1,2}) ?[-/. 月월] ?([0-9]{1,2})[.日일]?");
    private static final Pattern NUMERIC =
            Pattern.compile("([0-9]{1,2})([-/. ]) ?([0-9]{1,2})\\2 ?([0-9]{4}|[0-9]{2})\\.?");
    private static final Pattern TOKEN = Pattern.compile("[0-9]+|\\p{L}+");
    private static final Map<String, Integer> MONTHS =
            new HashMap<>(Map.of("sept", 9, "mrz", 3, "mär", 3, "jänner", 1));
    private static final Set<String> IGNORED_WORDS =
            new HashSet<>(Set.of("st", "nd", "rd", "th", "of", "de", "er", "den"));

    static {
        for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt")) {
            Locale locale = Locale.forLanguageTag(language);
            for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
                Stream.of(Month.values())
                        .forEach(month -> MONTHS.putIfAbsent(
                                tokens(month.getDisplayName(style, locale)).get(0), month.getValue()));
                Stream.of(DayOfWeek.values())
                        .forEach(day -> IGNORED_WORDS.addAll(tokens(day.getDisplayName(style, locale))));
            }
        }
    }

    private final int firstYear;

    /**
     * Holds the dates that a text can mean. If the text is not a date, there are none.
     *
     * @param unambiguous the date if it does not depend on the date order, or else null
     * @param byOrder the date for each order in which the text is valid, if it depends on the order
     * @param twoDigitYear whether the century was left out
     */
    record Candidates(@Nullable LocalDate unambiguous, Map<DateOrder, LocalDate> byOrder, boolean twoDigitYear) {
        static Candidates of(@Nullable LocalDate unambiguous) {
            return new Candidates(unambiguous, Map.of(), false);
        }
    }

    DateParser(int thisYear) {
        this.firstYear = thisYear - 79;
    }

    /** Returns the hundred years in which a two-digit year is placed, such as {@code 1946-2045}. */
    String twoDigitYearRange() {
        return firstYear + "-" + (firstYear + 99);
    }

    /**
     * Returns the dates that a text can mean.
     *
     * @param given the date order that the user set, or null; it also says where the year of {@code 04-May-20}
     *     stands
     */
    Candidates parse(String input, @Nullable DateOrder given) {
        Matcher parts = ISO.matcher(input);
        if (parts.matches()) {
            return Candidates.of(date(parts.group(1), parts.group(2), parts.group(3)));
        }
        if (input.length() > 64) {
            return Candidates.of(null);
        }
        String text = TIME.matcher(FullWidthText.toAscii(input)).replaceFirst("");
        parts = YEAR_FIRST.matcher(text);
        if (parts.matches() || parts.usePattern(COMPACT).matches()) {
            return Candidates.of(date(parts.group(1), parts.group(2), parts.group(3)));
        }
        if (parts.usePattern(SERIAL).matches()) {
            return Candidates.of(SerialDates.EPOCH.plusDays(Integer.parseInt(parts.group(1))));
        }
        return parts.usePattern(NUMERIC).matches() ? parseNumeric(parts, given) : parseWithMonthName(text, given);
    }

    /**
     * Returns whether a date's time has a zone in which the day may differ from the one that was meant. A time in UTC
     * hides the local day, except from 10:00 to 12:00, when nearly the whole world has the same. A time with an offset
     * is in doubt if UTC has another day. Midnight is how programs write a plain date, so it is never in doubt.
     */
    static boolean dayDependsOnZone(String text) {
        Matcher time = text.indexOf(':') < 0 ? null : TIME.matcher(text);
        if (time == null || !time.find() || (time.group("utc") == null && time.group("sign") == null)) {
            return false;
        }
        int hour = time.group("half") == null
                ? number(time, "hour")
                : number(time, "hour") % 12 + (time.group("half").equalsIgnoreCase("p") ? 12 : 0);
        Duration sinceMidnight =
                Duration.ofHours(hour).plusMinutes(number(time, "minute")).plusSeconds(number(time, "second"));
        Duration offset = Duration.ofHours(number(time, "hours")).plusMinutes(number(time, "minutes"));
        if (sinceMidnight.isZero()) {
            return false;
        }
        if (offset.isZero()) {
            return sinceMidnight.toHours() < 10 || sinceMidnight.compareTo(Duration.ofHours(12)) > 0;
        }
        Duration inUtc = "-".equals(time.group("sign")) ? sinceMidnight.plus(offset) : sinceMidnight.minus(offset);
        return inUtc.isNegative() || inUtc.toDays() > 0;
    }

    private static int number(Matcher parts, String group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }

    private Candidates parseNumeric(Matcher parts, @Nullable DateOrder given) {
        String first = parts.group(1);
        String second = parts.group(3);
        String third = parts.group(4);
        Map<DateOrder, LocalDate> byOrder = new EnumMap<>(DateOrder.class);
        byOrder.compute(DateOrder.DMY, (order, none) -> date(third, second, first));
        byOrder.compute(DateOrder.MDY, (order, none) -> date(third, first, second));
        // A date with dots or spaces, such as 25.03.20, could nearly always begin with the year but hardly ever does.
        // That order is a candidate only if the user set it, no other fits, or the date has hyphens or slashes.
        if (third.length() == 2 && (given == DateOrder.YMD || byOrder.isEmpty() || "-/".contains(parts.group(2)))) {
            byOrder.compute(DateOrder.YMD, (order, none) -> date(first, second, third));
        }
        return new Candidates(null, byOrder, third.length() == 2);
    }

    private Candidates parseWithMonthName(String text, @Nullable DateOrder given) {
        List<String> numbers = new ArrayList<>();
        Integer month = null;
        for (String token : tokens(text)) {
            if (Character.isDigit(token.charAt(0))) {
                numbers.add(token);
            } else if (MONTHS.containsKey(token) && (month == null || numbers.size() < 2)) {
                month = MONTHS.get(token);
            } else if (!IGNORED_WORDS.contains(token)) {
                return Candidates.of(null);
            }
        }
        if (month == null || numbers.size() != 2) {
            return Candidates.of(null);
        }
        int year = numbers.get(0).length() == 4
                        || (given == DateOrder.YMD && numbers.get(1).length() < 4)
                ? 0
                : 1;
        return new Candidates(
                date(numbers.get(year), month.toString(), numbers.get(1 - year)),
                Map.of(),
                numbers.get(year).length() == 2);
    }

    private @Nullable LocalDate date(String year, String month, String day) {
        if ((year.length() != 2 && year.length() != 4) || day.length() > 2) {
            return null;
        }
        int y = year.length() == 2
                ? firstYear + Math.floorMod(Integer.parseInt(year) - firstYear, 100)
                : Integer.parseInt(year);
        int m = Integer.parseInt(month);
        int d = Integer.parseInt(day);
        return y >= 1 && m >= 1 && m <= 12 && YearMonth.of(y, m).isValidDay(d) ? LocalDate.of(y, m, d) : null;
    }

    private static List<String> tokens(String text) {
        return TOKEN.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(found -> found.group())
                .toList();
    }
}
