package dev.forecheck.validation;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Normalises and compares text keys that people type, and suggests corrections for typos. */
public final class Keys {
    private static final DamerauLevenshteinDistance DISTANCE = new DamerauLevenshteinDistance();
    private static final int MAX_COMPARED_LENGTH = 100;

    /** A key with more combining marks in a row than this limit is too long to be stored, so folding may alter it. */
    private static final int MAX_COMBINING_MARKS = 300;

    private Keys() {}

    /**
     * Returns the one spelling shared by all texts that differ only in case, surrounding spaces or Unicode composition.
     */
    public static String fold(String text) {
        String trimmed = trim(text);
        for (int i = 0; i < trimmed.length(); i++) {
            if (trimmed.charAt(i) > 127) {
                StringBuilder folded = new StringBuilder();
                Normalizer.normalize(limitCombiningMarks(trimmed), Normalizer.Form.NFD)
                        .codePoints()
                        .forEach(c -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
                return Normalizer.normalize(folded, Normalizer.Form.NFC);
            }
        }
        return trimmed.toLowerCase(Locale.ROOT);
    }

    /** Returns whether two texts are both null, or are equal after {@link #fold}. */
    public static boolean same(@Nullable String a, @Nullable String b) {
        return a == null || b == null ? Objects.equals(a, b) : fold(a).equals(fold(b));
    }

    /** Removes surrounding whitespace as {@link String#strip} does, and no-break spaces too. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /**
     * Returns up to three candidates that are within one or two typos of the text. Only the candidates at the smallest
     * edit distance are returned.
     */
    public static List<String> nearest(String text, Collection<String> candidates) {
        if (text.length() > MAX_COMPARED_LENGTH) {
            return List.of();
        }
        String typed = fold(text);
        int allowed = typed.length() <= 4 ? 1 : 2;
        Set<String> nearest = new TreeSet<>();
        for (String candidate : candidates) {
            int distance = DISTANCE.apply(typed, fold(candidate));
            if (distance < allowed) {
                allowed = distance;
                nearest.clear();
            }
            if (distance == allowed) {
                nearest.add(candidate);
            }
        }
        return nearest.stream().limit(3).toList();
    }

    /**
     * Returns false for text that contains a NUL or half a surrogate pair, which databases and encoders reject or
     * garble.
     */
    public static boolean storable(String text) {
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            if (c == 0 || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
                return false;
            }
            i += Character.charCount(c);
        }
        return true;
    }

    /**
     * Breaks up very long runs of combining marks, because Unicode normalisation sorts each run in quadratic time. A
     * grapheme joiner ends a run, as in Unicode's stream-safe format.
     */
    private static CharSequence limitCombiningMarks(String text) {
        if (text.length() <= MAX_COMBINING_MARKS) {
            return text;
        }
        StringBuilder safe = new StringBuilder();
        int run = 0;
        for (int c : text.codePoints().toArray()) {
            int type = Character.getType(c);
            run = c != '\u034f' && (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK)
                    ? run + 1
                    : 0;
            if (run > MAX_COMBINING_MARKS) {
                safe.append('\u034f');
                run = 1;
            }
            safe.appendCodePoint(c);
        }
        return safe;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
