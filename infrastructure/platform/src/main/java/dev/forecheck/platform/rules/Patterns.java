package dev.forecheck.platform.rules;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.Optional;

/** Compiles administrators' patterns with RE2/J, which matches in linear time. */
final class Patterns {
    static final int LONGEST = 500;
    /** RE2/J unrolls counted repeats, so nested ones could fill the heap before any text is matched. */
    static final long MOST_UNROLLED = 5000;

    private static final Pattern COUNT = Pattern.compile("\\{([0-9]{1,9})(?:,([0-9]{0,9}))?\\}");

    /** Without regard to case, RE2/J never finishes a pattern that has or spans one of these old Cyrillic letters. */
    private static final Pattern ENDLESS =
            Pattern.compile("(?s)[\\x{1c80}-\\x{1c88}]|\\[.*[\\x00-\\x{1c7f}]-\\\\?[\\x{1c80}-\\x{10ffff}].*\\]");

    private static final Pattern IGNORES_CASE = Pattern.compile("\\(\\?[a-zA-Z]*i");
    private static final java.util.regex.Pattern ESCAPED_LETTER =
            java.util.regex.Pattern.compile("\\\\x\\{0*((?:10|\\p{XDigit})?\\p{XDigit}{4})}");

    private Patterns() {}

    /** For a new rule. It errs on the safe side, so a stored one is not asked. */
    static boolean isSound(String source) {
        return source.length() <= LONGEST
                && !mayNeverEnd(source)
                && compile(source).isPresent();
    }

    private static boolean mayNeverEnd(String source) {
        String spelledOut = ESCAPED_LETTER
                .matcher(source)
                .replaceAll(escape -> java.util.regex.Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
        return IGNORES_CASE.matcher(source).find()
                && ENDLESS.matcher(spelledOut).find();
    }

    static Optional<Pattern> compile(String source) {
        try {
            return source.length() > LONGEST || unrolled(source) > MOST_UNROLLED
                    ? Optional.empty()
                    : Optional.of(Pattern.compile(source));
        } catch (PatternSyntaxException unreadable) {
            return Optional.empty();
        }
    }

    /** An upper bound: a repeated group is taken to hold everything before it. */
    static long unrolled(String source) {
        long size = 0;
        int done = 0;
        com.google.re2j.Matcher count = COUNT.matcher(source);
        while (count.find() && size <= MOST_UNROLLED) {
            size += count.start() - done;
            String upper = count.group(2) == null || count.group(2).isEmpty() ? count.group(1) : count.group(2);
            long times = Math.max(1, Long.parseLong(upper));
            boolean afterGroup = source.startsWith("\\Q\\E", count.start() - 4)
                    || (count.start() > 0 && ")}?*+".indexOf(source.charAt(count.start() - 1)) >= 0);
            size = afterGroup ? size * times : size + times;
            done = count.end();
        }
        return size;
    }
}
