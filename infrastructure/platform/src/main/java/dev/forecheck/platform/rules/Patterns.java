package dev.forecheck.platform.rules;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.Optional;

/** Compiles administrators' patterns with RE2/J, which matches in linear time. */
final class Patterns {
    static final int LONGEST = 500;
    /** RE2/J unrolls counted repeats, so nested ones could fill the heap before any text is matched. */
    private static final long MOST_UNROLLED = 5000;

    private static final Pattern COUNT = Pattern.compile("\\{([0-9]{1,9})(?:,([0-9]{0,9}))?\\}");

    private Patterns() {}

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
    private static long unrolled(String source) {
        long size = 0;
        int done = 0;
        com.google.re2j.Matcher count = COUNT.matcher(source);
        while (count.find() && size <= MOST_UNROLLED) {
            size += count.start() - done;
            String upper = count.group(2) == null || count.group(2).isEmpty() ? count.group(1) : count.group(2);
            long times = Math.max(1, Long.parseLong(upper));
            boolean afterGroup = count.start() > 0 && ")}?*+".indexOf(source.charAt(count.start() - 1)) >= 0;
            size = afterGroup ? size * times : size + times;
            done = count.end();
        }
        return size;
    }
}
