package dev.forecheck.tabular.internal.values;

final class FullWidthText {
    private FullWidthText() {}

    /** Full-width characters and special spaces as their ASCII forms. Unlike NFKC, this leaves 10² alone. */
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
