package dev.forecheck.platform.resource.internal.checks;

import com.ibm.icu.text.UnicodeSet;
import dev.forecheck.validation.Keys;

/**
 * Finds invisible Unicode characters, such as a zero-width space, which make two texts differ although they look alike.
 */
final class InvisibleCharacters {
    private static final UnicodeSet INVISIBLE = set("[[:Default_Ignorable_Code_Point:]\\u2800]");
    private static final UnicodeSet BLANK =
            new UnicodeSet(INVISIBLE).addAll(set("[:White_Space:]")).freeze();

    /**
     * Joiners, variation selectors and tags are invisible but legitimate after a {@link #MODIFIABLE} character, because
     * they change how it is drawn.
     */
    private static final UnicodeSet MODIFIERS = set("[[:Join_Control:][:Variation_Selector:]\\U000E0020-\\U000E007F]");

    /**
     * Emoji, and the letters of scripts such as Arabic, can be drawn differently when an invisible modifier follows
     * them.
     */
    private static final UnicodeSet MODIFIABLE = set(
            "[[[:L:][:M:]-[:Latin:]-[:Greek:]-[:Cyrillic:]-[:Han:]-[:Hiragana:]-[:Katakana:]-[:Hangul:]][[:Emoji:]-[:ASCII:]]\\U000E0020-\\U000E007E]");

    private InvisibleCharacters() {}

    /**
     * Returns the index of the first invisible character that has no effect on how the text is drawn, or -1 if the text
     * has no such character.
     */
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

    /**
     * Returns the first 250 characters of a text without its needless invisible characters, to suggest as a correction.
     */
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
