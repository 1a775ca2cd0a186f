package dev.forecheck.platform.rules.internal.enforcement;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.regex.Matcher;

/**
 * Decides whether the regular expression of a {@code pattern} rule is safe to compile with RE2/J, and compiles it. Once
 * a pattern is compiled, RE2/J matches it in linear time, so only the compilation needs to be guarded.
 */
public final class RulePatterns {
    /** The pattern of a stored rule can have at most this many characters. */
    public static final int MAX_LENGTH = 500;

    /**
     * A pattern is refused if its {@link #unrolledSize} exceeds this limit. RE2/J unrolls counted repetitions when it
     * compiles, so nested ones could exhaust the heap before any text is matched.
     */
    public static final long MAX_UNROLLED_SIZE = 5000;

    private static final Pattern COUNTED_REPEAT = Pattern.compile("\\{([0-9]{1,9})(?:,([0-9]{0,9}))?\\}");
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:[pPx]\\{\\^?\\w*\\}|[^QE])");
    private static final Pattern IGNORES_CASE = Pattern.compile("\\(\\?[a-zA-Z]*i");

    /**
     * Matches the old Cyrillic letters U+1C80 to U+1C88, and character ranges that span them. RE2/J never finishes
     * compiling a case-insensitive pattern that contains either.
     */
    private static final Pattern HANGS_COMPILER = Pattern.compile("(?s)[\\x{1c80}-\\x{1c88}]"
            + "|\\[\\^?(?:\\]|\\]?(?:\\\\.|\\[:\\^?\\w+:\\]|[^\\]\\\\])*(?:\\\\[\\x00-\\x{1c7f}]|[^\\]\\\\\\x{1c80}-\\x{10ffff}]))"
            + "-\\\\?[\\x{1c80}-\\x{10ffff}]");

    private static final java.util.regex.Pattern ESCAPED_LETTER =
            java.util.regex.Pattern.compile("\\\\x\\{0*((?:10|[1-9a-fA-F])\\p{XDigit}{4}|[1-9a-fA-F]\\p{XDigit}{3})}");

    /**
     * Caches compiled patterns until they are garbage collected. Several validators examine a rule that is being
     * written, and the cache lets them share one compilation.
     */
    private static final LoadingCache<String, Pattern> COMPILED =
            Caffeine.newBuilder().weakValues().executor(Runnable::run).build(Pattern::compile);

    private RulePatterns() {}

    static Pattern compile(String source) {
        return COMPILED.get(source);
    }

    /**
     * Returns whether a pattern has valid syntax and can be compiled in bounded time and memory. The test is
     * conservative, so it may refuse a pattern that would have been harmless.
     */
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

    /**
     * Estimates the number of steps to which RE2/J unrolls the counted repetitions of a pattern. The estimate errs on
     * the high side, because a repeated group is assumed to contain everything that precedes it.
     */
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
