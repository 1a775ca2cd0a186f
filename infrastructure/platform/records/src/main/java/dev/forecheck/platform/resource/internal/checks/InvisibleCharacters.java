package dev.forecheck.platform.resource.internal.checks;

import com.ibm.icu.text.UnicodeSet;
import dev.forecheck.validation.Keys;

/** Characters that nobody sees, and that make two texts which look alike differ. */
final class InvisibleCharacters {
    private static final UnicodeSet INVISIBLE = set("[[:Default_Ignorable_Code_Point:]\\u2800]");
    private static final UnicodeSet BLANK =
            new UnicodeSet(INVISIBLE).addAll(set("[:White_Space:]")).freeze();

    /** These change how the character before them is drawn, if that is one of {@link #MODIFIABLE}. */
    private static final UnicodeSet MODIFIERS = set("[[:Join_Control:][:Variation_Selector:]\\U000E0020-\\U000E007F]");

    private static final UnicodeSet MODIFIABLE = set(
            "[[[:L:][:M:]-[:Latin:]-[:Greek:]-[:Cyrillic:]-[:Han:]-[:Hiragana:]-[:Katakana:]-[:Hangul:]][[:Emoji:]-[:ASCII:]]\\U000E0020-\\U000E007E]");

    private InvisibleCharacters() {}

    /** The index of the first that has no effect on what is seen, or -1. */
    static int firstIn(String text) {
        for (int index = INVISIBLE.span(text, UnicodeSet.SpanCondition.NOT_CONTAINED); index < text.length(); ) {
            int invisible = text.codePointAt(index);
            if (index == 0
                    || !MODIFIERS.contains(invisible)
                    || !(MODIFIABLE.contains(text.codePointBefore(index)) || text.startsWith("\u20e3", index + 1))) {
                return index;
            }
            index = INVISIBLE.span(
                    text, index + Character.charCount(invisible), UnicodeSet.SpanCondition.NOT_CONTAINED);
        }
        return -1;
    }

    static String removeFrom(String text) {
        StringBuilder rest = new StringBuilder(text.substring(0, Math.min(text.length(), 250)));
        for (int index = firstIn(rest.toString()); index >= 0; index = firstIn(rest.toString())) {
            rest.delete(index, rest.offsetByCodePoints(index, 1));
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
