package dev.forecheck.platform.rules.internal.enforcement;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.regex.Matcher;

/** Tells which of administrators' patterns RE2/J can compile. It then matches them in linear time. */
public final class RulePatterns {
    public static final int MAX_LENGTH = 500;

    /** RE2/J unrolls counted repeats, so nested ones could fill the heap before any text is matched. */
    public static final long MAX_UNROLLED_SIZE = 5000;

    private static final Pattern COUNTED_REPEAT = Pattern.compile("\\{([0-9]{1,9})(?:,([0-9]{0,9}))?\\}");
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:[pPx]\\{\\^?\\w*\\}|[^QE])");
    private static final Pattern IGNORES_CASE = Pattern.compile("\\(\\?[a-zA-Z]*i");

    /** Without regard to case, RE2/J never finishes a pattern that has one of these old Cyrillic letters, or a range across them. */
    private static final Pattern HANGS_COMPILER = Pattern.compile("(?s)[\\x{1c80}-\\x{1c88}]"
            + "|\\[\\^?(?:\\]|\\]?(?:\\\\.|\\[:\\^?\\w+:\\]|[^\\]\\\\])*(?:\\\\[\\x00-\\x{1c7f}]|[^\\]\\\\\\x{1c80}-\\x{10ffff}]))"
            + "-\\\\?[\\x{1c80}-\\x{10ffff}]");

    private static final java.util.regex.Pattern ESCAPED_LETTER =
            java.util.regex.Pattern.compile("\\\\x\\{0*((?:10|[1-9a-fA-F])\\p{XDigit}{4}|[1-9a-fA-F]\\p{XDigit}{3})}");

    /** Several validators look at a rule that is being written, and all of them get the pattern that the first has compiled. */
    private static final LoadingCache<String, Pattern> COMPILED =
            Caffeine.newBuilder().weakValues().executor(Runnable::run).build(Pattern::compile);

    private RulePatterns() {}

    static Pattern compile(String source) {
        return COMPILED.get(source);
    }

    /** It errs on the safe side. */
    public static boolean isSafe(String source) {
        if (source.length() > MAX_LENGTH || unrolledSize(source) > MAX_UNROLLED_SIZE || mayHangCompiler(source)) {
            return false;
        }
        try {
            compile(source);
            return true;
        } catch (PatternSyntaxException invalid) {
            return false;
        }
    }

    /** An upper bound: a repeated group is taken to hold everything before it. */
    public static long unrolledSize(String pattern) {
        String source = ESCAPE.matcher(pattern).replaceAll("x");
        long size = 0;
        int scannedUpTo = 0;
        com.google.re2j.Matcher count = COUNTED_REPEAT.matcher(source);
        while (count.find() && size <= MAX_UNROLLED_SIZE) {
            size += count.start() - scannedUpTo;
            String upper = count.group(2) == null || count.group(2).isEmpty() ? count.group(1) : count.group(2);
            long times = Math.max(1, Long.parseLong(upper));
            boolean afterGroup = source.startsWith("\\Q\\E", count.start() - 4)
                    || (count.start() > 0 && ")}?*+".indexOf(source.charAt(count.start() - 1)) >= 0);
            size = afterGroup ? size * times : size + times;
            scannedUpTo = count.end();
        }
        return size;
    }

    private static boolean mayHangCompiler(String source) {
        String unescaped = ESCAPED_LETTER
                .matcher(source)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        return IGNORES_CASE.matcher(source).find()
                && HANGS_COMPILER.matcher(unescaped).find();
    }
}
