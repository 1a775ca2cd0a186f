package dev.forecheck.platform.resource.internal.checks;

import com.ibm.icu.text.UnicodeSet;
import dev.forecheck.validation.Keys;

/** Characters that nobody sees, and that make two texts which look alike differ. */
final class InvisibleCharacters {
    private static final UnicodeSet UNSEEN = set("[[:Default_Ignorable_Code_Point:]\\u2800]");
    private static final UnicodeSet BLANK =
            new UnicodeSet(UNSEEN).addAll(set("[:White_Space:]")).freeze();

    /** These change how the character before them is drawn, if that is one of {@link #SHAPED}. */
    private static final UnicodeSet SHAPING = set("[[:Join_Control:][:Variation_Selector:]\\U000E0020-\\U000E007F]");

    private static final UnicodeSet SHAPED = set(
            "[[[:L:][:M:]-[:Latin:]-[:Greek:]-[:Cyrillic:]-[:Han:]-[:Hiragana:]-[:Katakana:]-[:Hangul:]][[:Emoji:]-[:ASCII:]]\\U000E0020-\\U000E007E]");

    private InvisibleCharacters() {}

    /** The index of the first that has no effect on what is seen, or -1. */
    static int firstIn(String text) {
        for (int at = UNSEEN.span(text, UnicodeSet.SpanCondition.NOT_CONTAINED); at < text.length(); ) {
            int unseen = text.codePointAt(at);
            if (at == 0
                    || !SHAPING.contains(unseen)
                    || !(SHAPED.contains(text.codePointBefore(at)) || text.startsWith("\u20e3", at + 1))) {
                return at;
            }
            at = UNSEEN.span(text, at + Character.charCount(unseen), UnicodeSet.SpanCondition.NOT_CONTAINED);
        }
        return -1;
    }

    static String without(String text) {
        StringBuilder rest = new StringBuilder(text.substring(0, Math.min(text.length(), 250)));
        for (int at = firstIn(rest.toString()); at >= 0; at = firstIn(rest.toString())) {
            rest.delete(at, rest.offsetByCodePoints(at, 1));
        }
        return Keys.trim(rest.toString());
    }

    static boolean isBlank(String text) {
        return BLANK.containsAll(text);
    }

    private static UnicodeSet set(String pattern) {
        return new UnicodeSet(pattern).freeze();
    }
}
