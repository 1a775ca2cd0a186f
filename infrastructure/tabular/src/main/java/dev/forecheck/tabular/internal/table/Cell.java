package dev.forecheck.tabular.internal.table;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A cell before it is read as a column's type. Only {@link Kind#USER_INPUT} is open to interpretation. */
public record Cell(Kind kind, String text) {
    public static final int MAX_LENGTH = 32_767;

    public static final Cell ABSENT = new Cell(Kind.ABSENT, "");
    public static final Cell EMPTY = new Cell(Kind.USER_INPUT, "");

    public enum Kind {
        /** A member that a JSON object does not have. */
        ABSENT('a'),
        /** What a person may have typed. */
        USER_INPUT('t'),
        /** A JSON string, in which {@code NULL} and a leading apostrophe mean themselves. */
        LITERAL('l'),
        /** With a decimal point, whatever the file's format. */
        NUMBER('n'),
        /** In ISO 8601. */
        DATE('d'),
        /** The same, after day and month were put back in their places. */
        SWAPPED_BACK('s'),
        /** A number with a decimal point, and the per cent sign that its format shows. */
        PERCENT('p'),
        JSON('j'),
        /** A formula that was saved without its result. */
        UNCALCULATED('u');

        private static final List<Kind> ALL = List.of(values());

        final char tag;

        Kind(char tag) {
            this.tag = tag;
        }

        static Kind ofTag(char tag) {
            for (Kind kind : ALL) {
                if (kind.tag == tag) {
                    return kind;
                }
            }
            throw new IllegalArgumentException("No kind has the tag  " + tag);
        }
    }

    public static Cell userInput(String text) {
        String trimmed = trim(text);
        return trimmed.isEmpty() ? EMPTY : new Cell(Kind.USER_INPUT, trimmed);
    }

    public static Cell of(JsonNode member) {
        if (member.isMissingNode() || member.isNull()) {
            return member.isNull() ? EMPTY : ABSENT;
        }
        return member.isTextual()
                ? new Cell(Kind.LITERAL, member.textValue())
                : new Cell(member.isNumber() ? Kind.NUMBER : Kind.JSON, member.toString());
    }

    /** Without the apostrophe that only marks it as text. */
    public String unescapedText() {
        return kind == Kind.USER_INPUT ? Escapes.unescape(text) : text;
    }

    public boolean hasNoValue() {
        return kind == Kind.USER_INPUT ? Escapes.meansNoValue(text) : text.isBlank();
    }

    public boolean isError() {
        return kind == Kind.UNCALCULATED || (kind == Kind.USER_INPUT && Escapes.isError(text));
    }

    public boolean hasPercentSign() {
        return text.indexOf('%') >= 0 || text.indexOf('％') >= 0;
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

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

    private static boolean isSpace(char c) {
        return (c <= ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c));
    }
}
