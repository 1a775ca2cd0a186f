package dev.forecheck.tabular.internal.values;

/** Converts the full-width characters of East Asian text, so that numbers and dates written in them can be parsed. */
final class FullWidthText {
    private FullWidthText() {}

    /**
     * Replaces full-width characters and special spaces with their ordinary forms, and collapses runs of spaces. Unlike
     * NFKC normalization, this does not turn 10² into 102.
     */
    static String toAscii(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= '！' && chars[i] <= '～') {
                chars[i] = (char) (chars[i] - '！' + '!');
            } else if (Character.isSpaceChar(chars[i])) {
                chars[i] = ' ';
            } else if (chars[i] == '￥') {
                chars[i] = '¥';
            }
        }
        return new String(chars).replaceAll(" {2,}", " ");
    }
}
